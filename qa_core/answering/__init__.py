"""Step 6: run a reading, and word its result in the asker's language."""
