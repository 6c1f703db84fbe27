"""Boxes over a screen. Each is given what it shows and what to call with the answer."""
