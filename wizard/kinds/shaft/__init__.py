"""From a shaft's case to ranked pairs of bearings."""
