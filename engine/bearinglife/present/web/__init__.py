"""`serve`: the local page."""
