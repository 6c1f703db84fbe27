"""Write out one bearing's specification and calculation, a topic to a module."""
