"""Lowers rules to a plan: settles all that does not depend on a number."""
