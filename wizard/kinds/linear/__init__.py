"""Linear ball bushings, ball guides and roller guides."""
