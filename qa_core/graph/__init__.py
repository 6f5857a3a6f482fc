"""The graph: one small protocol, the embedded store and the endpoint, loading and indexing."""
