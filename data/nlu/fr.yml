# Model-written. A phrase that another language's file also lists says nothing of the message's language.
version: "3.1"

nlu:
  - intent: greet
    metadata: {language: fr}
    examples: |
      - bonjour
      - bonsoir
      - salut
      - coucou
      - allô
      - bjr
      - slt
      - rebonjour
      - bien le bonjour
      - bonjour à toi
      - bonjour à vous
      - bonjour à tous
      - salut toi
      - enchanté
      - enchantée
      - tu es là
      - t'es là
      - vous êtes là
      - il y a quelqu'un
      - y a quelqu'un

  - intent: how_are_you
    metadata: {language: fr}
    examples: |
      - ça va
      - ça va bien
      - comment ça va
      - comment vas-tu
      - comment tu vas
      - comment allez-vous
      - tu vas bien
      - vous allez bien
      - quoi de neuf
      - ça roule

  - intent: thank
    metadata: {language: fr}
    examples: |
      - merci
      - merci beaucoup
      - merci bien
      - merci infiniment
      - merci encore
      - merci à toi
      - merci à vous
      - merci quand même
      - merci mille fois
      - mille mercis
      - un grand merci
      - je te remercie
      - je vous remercie
      - merci pour ton aide
      - merci pour votre aide
      - merci de ton aide
      - merci de votre aide
      - merci pour la réponse
      - merci pour l'info
      - c'est gentil
      - bravo
      - bien joué

  - intent: acknowledge
    metadata: {language: fr}
    examples: |
      - ok
      - d'accord
      - entendu
      - compris
      - je vois
      - bien
      - très bien
      - bon
      - ah bon
      - super
      - c'est super
      - génial
      - cool
      - parfait
      - c'est parfait
      - excellent
      - intéressant
      - oh
      - ah
      - hmm
      - euh
      - lol
      - haha
      - mdr
      - alors
      - et
      - dis-moi
      - s'il te plaît
      - s'il vous plaît
      - stp
      - svp
      - pardon
      - désolé
      - non merci
      - tant pis
      - laisse tomber
      - causerie
      - bot
      - j'ai une question
      - je peux te poser une question
      - puis-je vous poser une question

  - intent: goodbye
    metadata: {language: fr}
    examples: |
      - au revoir
      - aurevoir
      - adieu
      - à bientôt
      - à plus
      - à plus tard
      - à demain
      - à la prochaine
      - à tout à l'heure
      - bonne journée
      - bonne soirée
      - bonne nuit
      - bonne continuation
      - c'est tout
      - ce sera tout
      - c'est tout pour aujourd'hui
      - je dois y aller
      - je m'en vais
      - quitter

  - intent: identity
    metadata: {language: fr}
    examples: |
      - qui es-tu
      - qui êtes-vous
      - tu es qui
      - t'es qui
      - vous êtes qui
      - qui tu es
      - t'es qui toi
      - tu es quoi
      - t'es quoi
      - qu'es-tu
      - qu'est-ce que tu es
      - comment tu t'appelles
      - comment t'appelles-tu
      - tu t'appelles comment
      - comment vous appelez-vous
      - quel est ton nom
      - quel est votre nom
      - c'est quoi ton nom
      - à qui je parle
      - es-tu un robot
      - tu es un robot
      - êtes-vous un robot
      - es-tu humain
      - es-tu un humain
      - es-tu une IA
      - présente-toi
      - présentez-vous
      - parle-moi de toi
      - qui t'a créé
      - qui t'a fait
      - comment tu fonctionnes

  - intent: help
    metadata: {language: fr}
    examples: |
      - aide
      - à l'aide
      - de l'aide
      - aide-moi
      - aidez-moi
      - j'ai besoin d'aide
      - peux-tu m'aider
      - tu peux m'aider
      - pouvez-vous m'aider
      - que sais-tu faire
      - que peux-tu faire
      - que savez-vous faire
      - que pouvez-vous faire
      - qu'est-ce que tu sais faire
      - qu'est-ce que tu peux faire
      - tu sais faire quoi
      - tu peux faire quoi
      - tu sers à quoi
      - à quoi sers-tu
      - que puis-je demander
      - que puis-je te demander
      - qu'est-ce que je peux te demander
      - quelles questions puis-je poser
      - comment ça marche
      - comment ça fonctionne
      - mode d'emploi
      - exemples
      - des exemples
      - donne-moi un exemple
      - donne-moi des exemples
      - quelles langues parles-tu
      - parles-tu français
      - tu parles français
      - parlez-vous français

  - intent: forget
    metadata: {language: fr}
    examples: |
      - oublie-moi
      - oubliez-moi
      - oublie tout
      - oubliez tout
      - oublie notre conversation
      - efface mes données
      - effacez mes données
      - supprime mes données
      - efface notre conversation
      - efface la conversation
      - on recommence
      - recommencer

  - intent: more
    metadata: {language: fr}
    examples: |
      - plus
      - encore
      - davantage
      - suite
      - la suite
      - suivant
      - page suivante
      - continue
      - voir plus
      - montre-m'en plus
      - plus de résultats
      - le reste
      - les autres

  - intent: sources
    metadata: {language: fr}
    examples: |
      - comment le sais-tu
      - comment tu le sais
      - comment tu sais ça
      - comment sais-tu cela
      - comment le savez-vous
      - d'où tu tiens ça
      - d'où tiens-tu cela
      - d'où ça vient
      - source
      - sources
      - quelle est ta source
      - quelles sont tes sources
      - quelles sont vos sources
      - tes sources
      - montre tes sources
      - prouve-le
      - tu es sûr
      - es-tu sûr
      - êtes-vous sûr

  - intent: query
    metadata: {language: fr}
    examples: |
      - montre la requête
      - montre-moi la requête
      - montrez-moi la requête
      - affiche la requête
      - voir la requête
      - la requête
      - requête
      - sparql
      - montre le sparql
      - montre la requête sparql
      - montre-moi la requête sparql
      - quelle est la requête
      - quelle requête as-tu utilisée

  - intent: wrong
    metadata: {language: fr}
    examples: |
      - faux
      - c'est faux
      - non c'est faux
      - ce n'est pas ça
      - c'est pas ça
      - ce n'est pas vrai
      - ce n'est pas correct
      - c'est incorrect
      - incorrect
      - mauvaise réponse
      - tu te trompes
      - vous vous trompez
      - tu as tort
      - ce n'est pas ce que je voulais dire
      - ce n'est pas ce que j'ai demandé
      - essaie encore

  - intent: language
    metadata: {language: fr}
    examples: |
      - réponds en anglais
      - réponds en français
      - réponds-moi en anglais
      - réponds-moi en français
      - répondez en anglais
      - répondez en français
      - parle anglais
      - parle français
      - parle-moi en anglais
      - parle-moi en français
      - réponds dans ma langue

  # What must not be taken for small talk. Whatever is not listed above is a question too.
  - intent: question
    metadata: {language: fr}
    examples: |
      - merci, et qui a écrit Dune ?
      - Qui a écrit Bonjour tristesse ?
      - Bonjour tristesse
      - Qui a réalisé Au revoir les enfants ?
      - Salut, où est né Louis Pasteur ?
      - aide-moi à trouver la capitale du Pérou
      - Quelle est la source de la Loire ?
      - Qui a écrit The Hobbit ?
      - Quelle est sa population ?
      - Et quand ?
      - la deuxième
