"""The components of the Rasa pipeline, in the order of `config.yml`: plain_text, intent, language."""
