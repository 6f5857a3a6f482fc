"""Builds the tables that `qa_core.linking.thesaurus` reads: `python -m qa_core.learning.thesaurus`."""
