"""Score the readings of a question, and decide whether to answer."""
