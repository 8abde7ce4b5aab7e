"""Whether rules and results can be trusted: `check`, `audit` and `verify`."""
