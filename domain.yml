version: "3.1"

intents:
  # Answered below.
  - greet
  - how_are_you
  - thank
  - acknowledge
  - goodbye
  - identity
  - forget
  # Answered by qa_core.dialogue.
  - question
  - correct
  - more
  - sources
  - query
  - wrong
  - language
  - cancel
  - help
  - order
  # Answered by the stories.
  - affirm
  - deny

entities:
  - language:
      influence_conversation: false

slots:
  language:  # of the next reply
    type: text
    influence_conversation: false
    mappings:
      - type: from_entity
        entity: language
  fixed_language:  # the one that the user asked for, if any
    type: text
    influence_conversation: false
    mappings:
      - type: custom
  context:  # what qa_core.dialogue needs to follow up on the last question
    type: any
    mappings:
      - type: custom
  awaiting:  # what the last answer asked for
    type: categorical
    values: [name, choice, suggestion]
    mappings:
      - type: custom
  name_prompt:  # "The population of what?"
    type: text
    influence_conversation: false
    mappings:
      - type: custom
  missing_name:  # The reply to it. Small talk does not fill it, so the form asks again afterwards.
    type: text
    influence_conversation: false
    mappings:
      - type: from_text
        intent: [question, correct, more, sources, query, wrong, language, help, order]
        conditions:
          - {active_loop: name_form, requested_slot: missing_name}

forms:
  name_form:
    required_slots: [missing_name]

actions:
  - action_answer
  - action_help

session_config:
  session_expiration_time: 1440
  carry_over_slots_to_new_session: false

responses:
  utter_greet:
    - text: "Hello! Ask me a question in English or in French. Would you like some examples?"
      custom: &en {language: en}
    - text: "Bonjour ! Posez-moi une question en français ou en anglais. Voulez-vous des exemples ?"
      custom: &fr {language: fr}
      condition: &in_french [{type: slot, name: language, value: fr}]

  utter_how_are_you:
    - text: "Very well, thank you. What would you like to know?"
      custom: *en
    - text: "Très bien, merci. Que voulez-vous savoir ?"
      custom: *fr
      condition: *in_french

  utter_thank:
    - text: "You're welcome!"
      custom: *en
    - text: "Avec plaisir !"
      custom: *fr
      condition: *in_french

  utter_acknowledge:
    - text: "What would you like to know?"
      custom: *en
    - text: "Que voulez-vous savoir ?"
      custom: *fr
      condition: *in_french

  utter_goodbye:
    - text: "Goodbye!"
      custom: *en
    - text: "Au revoir !"
      custom: *fr
      condition: *in_french

  utter_identity:
    - text: >-
        I'm Causerie, a program that answers questions in English and French from a knowledge graph.
        Each answer comes from a query on the graph, and when the graph doesn't say, I tell you so.
      custom: *en
    - text: >-
        Je suis Causerie, un programme qui répond en français et en anglais à partir d'un graphe de connaissances.
        Chaque réponse vient d'une requête sur le graphe, et quand il ne dit rien, je vous le signale.
      custom: *fr
      condition: *in_french

  utter_ask_missing_name:
    - text: "{name_prompt}"
      custom: {language: en, awaits: name}
    - text: "{name_prompt}"
      custom: {language: fr, awaits: name}
      condition: *in_french

  utter_forget:
    - text: "I have erased our conversation."
      custom: *en
    - text: "J'ai effacé notre conversation."
      custom: *fr
      condition: *in_french

  # The server says these two itself, when a turn cannot be taken.
  utter_busy:
    - text: "I'm too busy to answer just now. Please ask again in a moment."
      custom: *en
    - text: "Je suis trop sollicité pour répondre maintenant. Reposez votre question dans un instant."
      custom: *fr
      condition: *in_french

  utter_down:
    - text: "Something went wrong on my side, so I can't answer just now. Please ask again in a moment."
      custom: *en
    - text: "Une panne de mon côté m'empêche de répondre. Reposez votre question dans un instant."
      custom: *fr
      condition: *in_french
