"""Select or audit a whole list of positions, one a row."""
