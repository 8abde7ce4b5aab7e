"""The evaluator: it applies the rules of a set to one case or to arrays, and knows nothing about bearings."""
