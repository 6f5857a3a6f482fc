"""Patterns, and the shapes that they give a question."""
