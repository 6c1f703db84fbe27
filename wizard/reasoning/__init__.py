"""What every kind of case shares: the job, the sheet, checks, the rationale and trials."""
