version: "3.1"

rules:
  - rule: Greet
    steps:
      - intent: greet
      - action: utter_greet

  - rule: Say how it is
    steps:
      - intent: how_are_you
      - action: utter_how_are_you

  - rule: Accept thanks
    steps:
      - intent: thank
      - action: utter_thank

  - rule: Invite a question
    steps:
      - intent: acknowledge
      - action: utter_acknowledge

  - rule: Say goodbye
    steps:
      - intent: goodbye
      - action: utter_goodbye

  - rule: Say who it is
    steps:
      - intent: identity
      - action: utter_identity

  - rule: Give examples
    steps:
      - intent: help
      - action: utter_help

  - rule: Erase the conversation
    steps:
      - intent: forget
      - action: utter_forget
      - action: action_restart
    wait_for_user_input: false

  - rule: Hand questions, and requests about the last answer, to the core
    steps:
      - or:
          - intent: question
          - intent: more
          - intent: sources
          - intent: query
          - intent: wrong
          - intent: language
      - action: action_answer
