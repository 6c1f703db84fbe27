"""Why, why not, how sure, and what to change, for a shaft."""
