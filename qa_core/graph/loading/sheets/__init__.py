"""Spreadsheets as graphs: a sheet is a class, a row a thing, and a column a property."""
