"""Restates what RDF can say in many ways as plain triples, and keeps for each property the SPARQL that defines it."""
