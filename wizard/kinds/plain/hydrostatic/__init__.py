"""Hydrostatic thrust pads."""
