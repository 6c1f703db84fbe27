"""Hydrodynamic journal bearings."""
