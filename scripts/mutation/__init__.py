"""Mutation testing of the core: see scripts/mutate."""
