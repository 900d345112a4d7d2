"""A seeded search for cases in which the rules of a file misbehave."""
