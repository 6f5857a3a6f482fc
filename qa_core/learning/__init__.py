"""What Causerie learns: patterns from text, weights from questions, and its thesaurus."""
