"""Compare the kinds of bearing on a job's needs."""
