"""Scoring the engine on question sets."""
