"""The results that the screen, the JSON and the report all read."""
