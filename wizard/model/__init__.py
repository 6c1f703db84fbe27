"""Bearings, cases and results."""
