"""Ground a question in a graph: build its candidate readings."""
