"""`batch`: a result for each row of a table."""
