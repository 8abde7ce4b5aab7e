"""Rule files, read and checked into an immutable RuleSet."""
