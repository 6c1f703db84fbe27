"""Read, check and keep a maker's or a stockroom's table."""
