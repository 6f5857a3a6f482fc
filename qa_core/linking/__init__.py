"""Step 2: the entities, classes and properties that each span of words may stand for."""
