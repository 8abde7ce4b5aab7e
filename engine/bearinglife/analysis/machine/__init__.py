"""`shaft` and `system`: a case of several bearings, their rating, and their life together."""
