"""The part that a user names for a check, rated as it is."""
