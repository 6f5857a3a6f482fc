"""From RDF files, spreadsheets and archives to a graph folder."""
