"""`diff`: how the rules of two sets differ, with no case."""
