"""The wizard's questions, and what the answers so far amount to."""
