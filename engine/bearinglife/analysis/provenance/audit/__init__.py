"""`audit`: what a rule set covers, and on what evidence."""
