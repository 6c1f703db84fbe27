"""The built-in bearings: standard dimensions, with ratings by ISO 281 and ISO 76."""
