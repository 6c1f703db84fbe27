"""The answers that make each kind of case. Each kind has a `Draft` and a complete `Case`."""
