"""The index on disk: names, classes, popularity, edges and the schema."""
