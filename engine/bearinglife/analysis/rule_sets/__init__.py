"""About the rule sets themselves: `list`, `show`, `new`, and which inputs a case can use."""
