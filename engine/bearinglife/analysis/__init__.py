"""Questions answered by evaluating rules many times: compare, audit, duty, solve and the like."""
