"""From RDF files to a graph folder."""
