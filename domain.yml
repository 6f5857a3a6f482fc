version: "3.1"

intents:
  # Answered below.
  - greet
  - how_are_you
  - thank
  - acknowledge
  - goodbye
  - identity
  - help
  - forget
  # Answered by qa_core.dialogue.
  - question
  - more
  - sources
  - query
  - wrong
  - language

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

actions:
  - action_answer

session_config:
  session_expiration_time: 1440
  carry_over_slots_to_new_session: false

responses:
  utter_greet:
    - text: "Hello! Ask me a question in English or in French, or say “help” for examples."
      custom: &en {language: en}
    - text: "Bonjour ! Posez-moi une question en français ou en anglais, ou dites « aide » pour voir des exemples."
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

  utter_help:
    - text: |-
        Ask me for a fact, a list, a count, or a yes or no, such as “What is the capital of Peru?”
        Then you can follow up (“And Spain?”), or say “more”, “how do you know?”, “show the query” or “that's wrong”.
        “Answer in French” fixes the language, and “forget me” erases our conversation.
      buttons:
        - {title: "What is the capital of Peru?", payload: "What is the capital of Peru?"}
        - {title: "Where was Marie Curie born?", payload: "Where was Marie Curie born?"}
        - {title: "Is Sydney the capital of Australia?", payload: "Is Sydney the capital of Australia?"}
      custom: *en
    - text: |-
        Demandez-moi un fait, une liste, un nombre, ou un oui ou non, par exemple « Quelle est la capitale du Pérou ? »
        Vous pouvez ensuite enchaîner (« Et l'Espagne ? »), ou dire « plus », « comment le sais-tu ? », « montre la requête » ou « c'est faux ».
        « Réponds en anglais » fixe la langue, et « oublie-moi » efface notre conversation.
      buttons:
        - {title: "Quelle est la capitale du Pérou ?", payload: "Quelle est la capitale du Pérou ?"}
        - {title: "Où est né Louis Pasteur ?", payload: "Où est né Louis Pasteur ?"}
        - {title: "Quelle est la monnaie du Japon ?", payload: "Quelle est la monnaie du Japon ?"}
      custom: *fr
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
