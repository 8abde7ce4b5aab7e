"""Runs a plan. This is arithmetic alone: nothing here knows what a rule means."""
