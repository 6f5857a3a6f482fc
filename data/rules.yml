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
          - intent: correct
          - intent: more
          - intent: sources
          - intent: query
          - intent: wrong
          - intent: language
          - intent: cancel
          - intent: help
          - intent: order
      - action: action_answer
    wait_for_user_input: false

  - rule: Wait once it has replied
    steps:
      - action: action_answer
      - slot_was_set:
          - awaiting: null

  - rule: Wait for the choice among namesakes
    steps:
      - action: action_answer
      - slot_was_set:
          - awaiting: choice

  - rule: Wait for a suggestion to be taken
    steps:
      - action: action_answer
      - slot_was_set:
          - awaiting: suggestion

  - rule: Wait once help is given
    steps:
      - action: action_help

  - rule: Ask for the name that a question lacks
    steps:
      - action: action_answer
      - slot_was_set:
          - awaiting: name
      - action: name_form
      - active_loop: name_form

  - rule: Answer once the name is given
    condition:
      - active_loop: name_form
    steps:
      - action: name_form
      - active_loop: null
      - slot_was_set:
          - requested_slot: null
      - action: action_answer
    wait_for_user_input: false

  - rule: Never mind the name
    condition:
      - active_loop: name_form
    steps:
      - or:
          - intent: cancel
          - intent: deny
      - action: action_deactivate_loop
      - active_loop: null
      - action: action_answer
    wait_for_user_input: false

  - rule: Leave without giving the name
    condition:
      - active_loop: name_form
    steps:
      - intent: goodbye
      - action: action_deactivate_loop
      - active_loop: null
      - action: utter_goodbye
