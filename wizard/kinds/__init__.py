"""Each kind of case, from its answers to its result. `registry` lists them."""
