"""Design questions: `solve`, `sweep`, `select` and `sensitivity`. Each rates one case as many trials."""
