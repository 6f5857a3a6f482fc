"""The ways in: the command line, the Rasa bot and its server, chat platforms, speech and the web page."""
