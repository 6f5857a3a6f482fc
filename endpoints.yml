# For Rasa's own commands (`rasa shell` beside `rasa run actions`). `causerie chat` and `serve` do not read this file.
action_endpoint:
  url: http://127.0.0.1:5055/webhook
