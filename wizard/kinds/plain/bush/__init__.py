"""Dry and oil-impregnated bushes."""
