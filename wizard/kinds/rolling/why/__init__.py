"""Why, why not, how sure, and what to change."""
