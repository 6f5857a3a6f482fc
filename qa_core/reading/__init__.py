"""Steps 3 to 5: sketch, compose and rank the readings of a question."""
