"""`check`: runs the examples and checks that a rule set carries."""
