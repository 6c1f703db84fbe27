"""The formulas. A module gives the source and units that its functions share, and each its range, if known.

docs/methods.md gives the full titles of "SKF 6000", "SKF 2018" and "the textbook".
"""
