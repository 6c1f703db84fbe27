"""Read designations as people write them, and write them for an order."""
