"""Grounds a shape in the schema graph, and assembles the table that it asks for."""
