"""Inclined pad thrust bearings."""
