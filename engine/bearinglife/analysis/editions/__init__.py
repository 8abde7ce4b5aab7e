"""How rule sets differ: on a case (`compare`), and in their rules (`diff`)."""
