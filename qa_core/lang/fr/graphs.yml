# What is said when there is more than one graph to ask.

from: "D'après {graph} : {text}"
starter: le graphe de démarrage

offer: >-
  Je peux interroger un service public, qui verra cette question et toutes celles qui manquent au graphe de démarrage.
  Tapez w pour Wikidata, d pour DBpedia, ou une autre touche pour ne rien envoyer.
refused: Rien n'a été envoyé, et je ne le proposerai plus dans cette conversation.
asking: J'interroge {graph}. La première fois, lire son vocabulaire peut prendre une minute.
keep: Utiliser aussi {graph} la prochaine fois ? Tapez o pour oui, ou une autre touche pour non.
keep_keys: oy
kept: Ce choix est gardé dans {path}. Supprimez ce fichier pour l'annuler.
using: Ce qui manque au graphe de démarrage est envoyé à {graph}, comme vous l'avez choisi. Supprimez {path} pour l'annuler.
