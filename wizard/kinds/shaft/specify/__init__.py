"""Write out a pair of bearings and their arrangement."""
