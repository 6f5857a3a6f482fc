# Les mots-outils du français. See ../en/words.yml for what each entry means.
# A word typed with accents matches only an entry with those accents; one typed without matches either.
decimal_mark: ","
greetings: revoir, oui, adieu, bientôt, aide, faux, suite, plus

function:
  article: le, la, les, l
  indefinite: un, une, quelques, certains, certaines, plusieurs
  quantifier: tous, toutes, tout, toute, chaque, ce, cet, cette, ces, autre, autres, différents, différentes, aussi, également
  be: est, sont, était, étaient, été, être, fut, furent, soit, soient, étant
  have: eus, eue, eues, a, ont, avait, avaient, avoir, eu, eut, ayant, ai, as, avez, avons
  auxiliary: peut, peuvent, pouvait, doit, dois, faut
  of: de, d, du, des
  by: par
  in: à, au, aux, en, dans, sur, chez
  with: avec
  preposition: pour, comme, sous, parmi, vers, pendant, durant, lors, selon, entre, travers
  possessive: notre, nos, dont, son, sa, ses, leur, leurs
  pronoun: je, j, me, m, moi, tu, t, te, nous, vous, il, ils, elle, elles, on, y, se, s, c, ça, cela, lui, eux, celui, celle,
    ceux, celles, quelqu, là, n, ya
  relative: qui, que, qu, quoi, où, quand, quel, quelle, quels, quelles, lequel, laquelle, lesquels, lesquelles, auquel,
    auxquels, auxquelles, duquel, comment, si
  and: et, mais
  or: ou
  adverb: donc, vraiment, exactement, déjà, encore, toujours, actuellement, maintenant, très, bien, alors, environ, ensemble,
    principalement, aujourd, hui, ainsi, surtout, généralement, officiellement, précisément, présentement, habituellement

fillers: s il te plaît, s il vous plaît, stp, svp, merci, merci d avance, merci beaucoup, euh, heu, hum, ben, bah, hein, au fait,
  du coup, en fait, au juste, du monde, au monde, dans le monde, de tous les temps, au total, en tout, à la fois, ainsi que,
  a eu lieu, eu lieu, connais tu, connaissez vous, tu connais, tu sais, par hasard, lui même, elle même,
  en ce moment, de nos jours, cette année, à l heure actuelle, sur une carte, sur la carte, sur la carte du monde, dans la vraie vie,
  la version originale de, wikipédia, wiki, ai je besoin, faut il, avons nous
openers: ok google, dis siri, alexa, bonjour, bonsoir, salut, coucou, hé, hey, ok, bon, alors, et, mais, dis, dis donc, pardon, excuse moi, excusez moi,
  causerie, petite question, j ai une question, peux tu, pouvez vous, pourrais tu, pourriez vous, tu peux, vous pouvez,
  tu pourrais, est ce que tu peux, est ce que vous pouvez, est ce que tu sais, est ce que vous savez, est ce que tu connais,
  est ce que tu pourrais, sais tu, savez vous, tu sais, vous savez, saurais tu, tu saurais, connais tu, tu connais, me dire,
  me rappeler, dis moi, dites moi, rappelle moi, je voudrais savoir, j aimerais savoir, je veux savoir, j aimerais bien savoir,
  je voudrais connaître, j aimerais connaître, je me demande, je me demandais, aide moi à trouver
slips: {ki: qui, kel: quel, kelle: quelle, koi: quoi, kan: quand, cest: est, quest: que}
speakers: je, j, me, m, moi, mon, ma, tu, te, t, vous

asks:
  who: qui
  where: où
  when: quand, quelle année, quelle date, quel jour, quelle époque
  which: quel, quelle, quels, quelles, lequel, laquelle, lesquels, lesquelles, quoi, que, qu
  count: combien de, combien d, combien de fois, nombre de, nombre d, nombre total de, compte les, comptez les
  amount: combien, combien de temps
  how: comment
  list: donnes, montres, cites, listes moi, nommes, trouves moi, liste, lister, listez, liste de, liste des, donne, donnez, donner, montre, montrez, montrer, cite, citez, citer, nomme,
    nommez, trouve moi, trouve les, trouver, affiche, énumère, indique, indiquer, je cherche, je veux, je voudrais
  describe: parle moi de, parle moi d, parle moi du, parle moi des, parlez moi de, me parler de, décris, décrivez, définis,
    que sais tu de, que sais tu sur, présente moi, infos sur, informations sur
  whether: est ce que, est ce qu, est ce, si, est il vrai que, c est vrai que, vrai ou faux
asks_anywhere: où, quand, quel, quelle, quels, quelles, quoi, combien, combien de, combien d, combien de fois, combien de temps, comment,
  quelle année, quelle date, quel jour
# A pronoun right after a verb, as in "Paris est-elle…", asks for yes or no.
inverted: il, ils, elle, elles, on

implied: {when: "date, année", where: "lieu, emplacement, pays", how: cause, count: "nombre, total"}

light: nom, nommé, appeler, connu, célèbre, situé, situer, trouver, localisé, appartenir, considéré, chose, total, liste,
  principal, actuel, exemple, faire, utiliser, partie, lieu, endroit, exister, gens, personne, sorte, type, genre, venir,
  connaître, compter, posséder, contenir, monde, fois, prendre, dérouler, passer, gagner, remporter, obtenir, recevoir,
  exact, officiel, dominant, propre, besoin, accepter, apporter, emporter, devenir, système, associer,
  impliquer, servir, participer, opérer, représenter, pratiquer, professionnel, rôle, élire, élever
support_verbs: créer, produire, sortir, jouer, publier, couler, enregistrer, diffuser
titles:
  m: m, mr, monsieur, sir, lord, roi, prince, duc, pape, père, frère, empereur, saint
  f: mme, mlle, madame, mademoiselle, reine, princesse, duchesse, sœur, impératrice, sainte
  "": dr, docteur, pr, professeur, me, maître, st, président, présidente, général, capitaine, sénateur, juge
suffixes: jr, junior
relatives:
  m: ["fils", "frère", "père, papa", "mari, époux"]
  f: ["fille", "sœur", "mère, maman", "épouse, femme"]
present: actuel, actuelle, actuels, actuelles, actuellement, maintenant, aujourd, moment
present_tense: est, sont, utilise, utilisent, parle, parlent
abbreviations: {st: saint, ste: sainte, mt: mont, ny: new york}
kind_of: sorte, sortes, type, types, genre, genres, style, forme
aggregates: moyen, moyenne, moyens, moyennes, médian, médiane, somme, total, totale, cumulé, cumulée, trié, triés, triées,
  alphabétique, croissant, décroissant
naming: appelé, appelée, appelle, nommé, nommée, intitulé, intitulée, prénomme
negation: pas, jamais, sans, sauf, aucun, aucune, ni, hors, non, excepté
# Without its accent "né" is also the first half of a negation.
negation_opener: ne
same: même, mêmes, commun, commune, partagent
twice:
  enfants: petits enfants, petit enfants, petit enfant, petit fils, petits fils, petite fille, petites filles
  parents: grands parents, grand père, grand mère
advice: dois, faut
leaving_office: mort, décès, démission, abdication, assassinat
why: pourquoi
age: âge, âgé, âgée
alive: vivant, vivante, vivants, en vie
out_of_scope: pourquoi, devrais, devrait, dois je, sera, seront, fera, aura, va, vont, meilleur, meilleure, meilleurs,
  meilleures, pire, mieux, préféré, préférée, beau, belle, joli, jolie, sympa, vaut, penses, pensez, avis, recommande,
  recommandes, conseille, conseilles, préfères, aimes, mon, ma, mes, ton, ta, tes, votre, vos, demain, ce soir, hier,
  prochain, prochaine, météo, blague, comment faire, traduis, allume, éteins,
  comment aller, comment se rendre, comment dit on, quelle heure, près d ici, près de chez moi
# A message that opens with one of these is a command.
commands: chante, joue, mets, dessine, envoie, appelle, commande, achète, réserve, règle, ouvre, ferme, arrête, lance, supprime,
  annule, prépare, écris, ajoute, augmente, baisse, monte, enlève, retire, vide, vérifie, lis, change, crée, active, désactive,
  prends, passe, fais, coupe, réveille, écoute, nettoie, allume, éteins
# The other forms in which a command is given: the infinitive, and the polite imperative.
command_endings: [er, ez, re, ir]

more: plus, davantage
less: moins
most: maximum, top
least: minimum
# "le plus haut" is a superlative, "plus haut que" a comparative.
than: que, qu
comparative_endings: []
superlative_endings: []
scales:
  height: ["haut, élevé", "bas, basse"]
  size: ["grand, gros, grosse, vaste, étendu, important", petit]
  length: ["long, longue", court]
  width: [large, étroit]
  depth: [profond, ""]
  weight: [lourd, "léger, légère"]
  population: ["peuplé, habité", ""]
  density: ["dense, densément peuplé", ""]
  price: ["cher, chère, coûteux", ""]
  wealth: [riche, pauvre]
  speed: [rapide, lent]
  age: ["vieux, vieil, vieille, âgé, ancien, ancienne", "jeune, neuf"]
  time: ["récent, récemment, tard", tôt]
  amount: [fort, faible]
superlatives:
  premier: [time, false]
  première: [time, false]
  premiers: [time, false]
  premières: [time, false]
  dernier: [time, true]
  dernière: [time, true]
  derniers: [time, true]
  dernières: [time, true]
  aîné: [age, true]
  aînée: [age, true]
  cadet: [age, false]
  cadette: [age, false]

limits:
  ">": dépasse, dépassent, dépassant, au dessus de, au delà de, supérieur à, supérieure à, excède, excèdent, après
  ">=": au moins, depuis, à partir de
  "<": en dessous de, au dessous de, inférieur à, inférieure à, avant
  "<=": au plus, jusqu à, jusqu en
  "=": exactement
date_limits: après, depuis, avant, jusqu en
dated: naître, mourir, décéder, fonder, créer, construire, ouvrir, sortir, publier, écrire
range: entre, de
century: siècle
decade: années
decades: []
units:
  length-meter: m, mètre, mètres
  length-kilometer: km, kilomètre, kilomètres
  length-centimeter: cm, centimètre, centimètres
  length-foot: pied, pieds
  length-mile: mile, miles
  area-square-kilometer: km2, km carrés, kilomètres carrés
  area-square-meter: m2, mètres carrés
  area-hectare: ha, hectare, hectares
  mass-kilogram: kg, kilo, kilos, kilogramme, kilogrammes
  mass-gram: g, gramme, grammes
  mass-tonne: tonne, tonnes
  duration-second: secondes
  duration-minute: min, minute, minutes
  duration-hour: h, heure, heures
  length-millimeter: mm, millimètre, millimètres
  length-inch: pouce, pouces
  volume-milliliter: ml
  volume-centiliter: cl
  volume-liter: litre, litres
  mass-milligram: mg
  speed-kilometer-per-hour: km h
  power-watt: watt, watts
  power-kilowatt: kw, kilowatts
  power-megawatt: mw, mégawatts
  temperature-celsius: celsius, degrés celsius
  temperature-fahrenheit: fahrenheit, degrés fahrenheit
  currency-USD: dollar, dollars, usd
  currency-EUR: euro, euros, eur

endings: {trices: teur, trice: teur, euses: eur, euse: eur, iennes: ien, ienne: ien, elles: el, elle: el, aux: al, eaux: eau,
  ouverte: ouvr, ouvert: ouvr, ouvrir: ouvr, einte: eind, eint: eind, eindre: eind, aient: "", ait: "", ites: "", ite: "",
  its: "", it: "", ire: "", ir: "", ier: i, er: "", ees: "", ee: "", es: "", e: "", s: "", x: ""}
lemmas: {ne: naître, nee: naître, nes: naître, nees: naître, mort: mourir, morte: mourir, morts: mourir, mortes: mourir,
  vit: vivre, vivent: vivre, vecu: vivre, sort: sortir, sorti: sortir, sortie: sortir, sortis: sortir, sorties: sortir,
  recu: recevoir, recus: recevoir, fait: faire, font: faire, jette: jeter, livre: livre, livres: livre, pays: pays, fils: fils,
  cours: cours, paie: payer, paient: payer, concue: concevoir,
  elu: élire, elue: élire, suivi: suivre, detenu: détenir, recue: recevoir, dessert: desservir, batie: bâtir,
  disparu: disparaître, connue: connaître, connus: connaître, fourni: fournir, prix: prix, partie: portion, parti: parti, partis: parti, mer: mer, mers: mer, mere: meres, meres: meres}
plural_endings: [s, x]
# The ending of a word for a person, and that of the English name of their field or creed.
fields: {ologue: ology, ologiste: ology, graphe: graphy, icien: ics, iste: ism}
accents: {e: éè}
ordinal_endings: [e, er, re, ere, eme, ieme, nd, nde, emes, ers, eres]
participle_endings: []
thousands: k
decade_endings: s
clitic: ""
always_capital: []
