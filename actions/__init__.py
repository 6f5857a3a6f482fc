"""Rasa's custom actions: thin, from a tracker to qa_core and back."""
