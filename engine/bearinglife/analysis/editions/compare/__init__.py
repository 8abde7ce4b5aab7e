"""`compare`: one case under several rule sets, and why the results differ."""
