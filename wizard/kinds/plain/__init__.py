"""Plain bearings: bushes, journals, inclined pads and hydrostatic pads."""
