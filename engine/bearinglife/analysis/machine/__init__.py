"""What `shaft` and `system` share: a case of several bearings, their rating, and their life together."""
