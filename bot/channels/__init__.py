"""The ways in that `serve` offers. Each is a module with `attach(app, bot)`."""
