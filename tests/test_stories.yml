# For `rasa test`.
version: "3.1"

stories:
  - story: A conversation that changes language
    steps:
      - user: |
          [Bonjour]{"entity": "language", "value": "fr"}
        intent: greet
      - action: utter_greet
      - user: |
          [Qui a écrit The Hobbit ?]{"entity": "language", "value": "fr"}
        intent: question
      - action: action_answer
      - user: |
          [How do you know?]{"entity": "language", "value": "en"}
        intent: sources
      - action: action_answer
      - user: |
          [ok thanks, bye]{"entity": "language", "value": "en"}
        intent: goodbye
      - action: utter_goodbye

  - story: Questions that look like small talk
    steps:
      - user: |
          [Who sang Hello?]{"entity": "language", "value": "en"}
        intent: question
      - action: action_answer
      - user: |
          [merci, et qui a écrit Dune ?]{"entity": "language", "value": "fr"}
        intent: question
      - action: action_answer
      - user: |
          2
        intent: question
      - action: action_answer
