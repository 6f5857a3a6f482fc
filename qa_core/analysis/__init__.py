"""Step 1: the question's language, words, type and operators."""
