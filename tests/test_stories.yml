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

  - story: Examples are wanted, later in a conversation
    steps:
      - user: |
          [could you switch the heating off]{"entity": "language", "value": "en"}
        intent: order
      - action: action_answer
      - user: |
          [hello again]{"entity": "language", "value": "en"}
        intent: greet
      - action: utter_greet
      - user: |
          [yes please]{"entity": "language", "value": "en"}
        intent: affirm
      - action: action_help

  - story: A missing name is given, and corrected
    steps:
      - user: |
          [What's the population?]{"entity": "language", "value": "en"}
        intent: question
      - action: action_answer
      - slot_was_set:
          - awaiting: name
      - action: name_form
      - active_loop: name_form
      - user: |
          Peru
        intent: question
      - action: name_form
      - active_loop: null
      - slot_was_set:
          - requested_slot: null
      - action: action_answer
      - slot_was_set:
          - awaiting: null
      - user: |
          [no, I meant Portugal]{"entity": "language", "value": "en"}
        intent: correct
      - action: action_answer

  - story: Never mind the missing name
    steps:
      - user: |
          [Quelle est la capitale ?]{"entity": "language", "value": "fr"}
        intent: question
      - action: action_answer
      - slot_was_set:
          - awaiting: name
      - action: name_form
      - active_loop: name_form
      - user: |
          [laisse tomber]{"entity": "language", "value": "fr"}
        intent: cancel
      - action: action_deactivate_loop
      - active_loop: null
      - action: action_answer
      - slot_was_set:
          - awaiting: null

  - story: A namesake is chosen
    steps:
      - user: |
          [What is The Shining?]{"entity": "language", "value": "en"}
        intent: question
      - action: action_answer
      - slot_was_set:
          - awaiting: choice
      - user: |
          2
        intent: question
      - action: action_answer
      - slot_was_set:
          - awaiting: null

  - story: A suggestion is taken
    steps:
      - user: |
          [Who is the boss of Nintendo?]{"entity": "language", "value": "en"}
        intent: question
      - action: action_answer
      - slot_was_set:
          - awaiting: suggestion
      - user: |
          [yes]{"entity": "language", "value": "en"}
        intent: affirm
      - action: action_answer
      - slot_was_set:
          - awaiting: null
