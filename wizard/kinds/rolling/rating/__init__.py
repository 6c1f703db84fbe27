"""Rate a whole table of bearings in one job. `assessment` gives the sequence."""
