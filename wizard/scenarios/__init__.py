"""Scenarios: cases with the outcome that someone expects of them, which test the rules in force."""
