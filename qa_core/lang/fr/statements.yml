# Questions about a Wikibase's statements. The English file explains the lists. Model-written.

cues:
  plays: jouer, interpréter, incarner
  voices: doubler, voix, prêter
  role: rôle, personnage
  player: acteur, actrice, comédien, tenir
  work: film, série
  start: depuis, devenir, devenu, commencer, débuter, entrer en fonction, prendre ses fonctions, arriver au pouvoir, investi,
    élu, nommé, couronné, rejoindre, épouser, marier, signer, gagner, remporter, recevoir, reçu
  end: jusqu, cesser, quitter, démissionner, divorcer, finir, terminer, fin
  office: fonction, pouvoir, investi, élu, couronné, démissionner, mandat
  sights: voir, visiter, à faire, que faire, quoi faire, attraction touristique, site touristique, curiosité
  visiting: faut, devoir, pouvoir, touriste, lieu, endroit, meilleur, intéressant, près

past: était, étaient, été, fut, furent, avait, ancien, anciens, ancienne, anciennes, ex, précédent, tous, toutes, joué,
  entraîné, travaillé, dirigé, épousé

answers:
  "cast member: actor": ["Dans {work}, le rôle {character:de} est tenu par {values}", "Le rôle {character:de} est tenu par {values}"]
  "voice actor: actor": ["Dans {work}, la voix {character:de} est celle {values:de}", "La voix {character:de} est celle {values:de}"]
  "cast member: role": ["Dans {work}, {actor} joue {values}", "{actor} joue {values}"]
  "voice actor: role": ["Dans {work}, {actor} double {values}", "{actor} double {values}"]
  "cast member: work": "{actor} joue {character} dans {values}"
  "voice actor: work": "{actor} double {character} dans {values}"
  start time: "{subject} ({property} : {value}) : depuis {values}"
  end time: "{subject} ({property} : {value}), fin : {values}"
  point in time: "{subject} ({property} : {value}) : {values}"
  as of: "{things}, {date} : {values}"
  at present: "{things}, actuellement : {values}"
  undated: "{things} : {values}"
  sights: "Sites touristiques ({place}) : {values}"
nothing:
  as of: Le graphe n'indique pas {things} {date}
