"""Results for people: terminal text, plots, the calculation sheet and the page."""
