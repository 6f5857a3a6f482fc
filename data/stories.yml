# What "yes" and "no" mean depends on what came before, so no rule has them. Where no story does either, they go to
# action_answer, the fallback.
version: "3.1"

stories:
  - story: Examples are offered, and wanted
    steps:
      - intent: greet
      - action: utter_greet
      - intent: affirm
      - action: action_help

  - story: Examples are offered, and not wanted
    steps:
      - intent: greet
      - action: utter_greet
      - intent: deny
      - action: utter_acknowledge

  - story: A suggestion is taken, or turned down
    steps:
      - intent: question
      - action: action_answer
      - slot_was_set:
          - awaiting: suggestion
      - or:
          - intent: affirm
          - intent: deny
      - action: action_answer
      - slot_was_set:
          - awaiting: null

  - story: None of the namesakes was meant
    steps:
      - intent: question
      - action: action_answer
      - slot_was_set:
          - awaiting: choice
      - intent: deny
      - action: action_answer
      - slot_was_set:
          - awaiting: null
