"""Question answering over an RDF graph, in French and English."""
