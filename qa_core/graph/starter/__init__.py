"""The small graph that ships with Causerie, and the command that builds its countries."""
