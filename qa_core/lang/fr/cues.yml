# Les mots de chaque classe de ../shapes.yml. See ../en/cues.yml for what each entry means.
classes:
  count: combien de, combien d, combien, nombre de, nombre d, nombre des, nombre total de, nombre total d, compte, comptez, compter,
    compte le nombre de, compte le nombre d, combien de fois, nombre de fois,
    combien y a t il de, combien y a t il d, combien existe t il de, combien existe t il d, combien avons nous de,
    combien avons nous d, combien a t on de, combien compte t on de, effectif de, effectif des
  amount_of: total de, total d, total des, quantité de, quantité d
  tally: nombre, nombre total, combien, total, effectif, décompte, fréquence
  distinct: distinct, distincte, distincts, distinctes, différent, différente, différents, différentes, unique, uniques, divers,
    diverses, sortes de, sortes d, types de, types d, type de, type d, sorte de
  each: chaque, pour chaque, par, de chaque, dans chaque, chacun des, chacune des, pour chacun des, pour chacune des, groupés par,
    groupées par, regroupés par, regroupées par, répartis par, réparties par, ventilé par
  by: par, selon, d après, en fonction de, en fonction du, suivant, en termes de
  sort: trie, triez, trier, trié, triée, triés, triées, classe, classez, classer, classé, classée, classés, classées, range, rangez,
    rangés, rangées, ordonne, ordonnez, ordonnés, ordonnées, par ordre, dans l ordre
  ordering: ordre
  commonest: plus fréquent, plus fréquente, plus fréquents, plus fréquentes, plus courant, plus courante, plus courants,
    plus courantes, plus commun, plus commune, plus répandu, plus répandue, plus répandus, plus répandues, plus souvent,
    plus fréquemment, plus populaire, plus populaires, plus représenté, plus représentée, plus utilisé, plus utilisée, majoritaire
  rarest: moins fréquent, moins fréquente, moins courant, moins courante, moins commun, moins commune, moins répandu,
    moins répandue, moins souvent, plus rare, plus rares, moins représenté, moins représentée
  top: top, premiers, premières
  between: entre, de, du, compris entre, comprise entre, allant de
  through: et, à, au
  than: que, qu, de, d, à, au, aux, du, des
  or_equal: ou égal, ou égale, ou égaux, ou égales
  equals: égal à, égale à, égaux à, égales à, vaut, valent, exactement, précisément
  named: nommé, nommée, nommés, nommées, appelé, appelée, appelés, appelées, intitulé, intitulée, appelle, appellent, nom, titre,
    du nom de
  any: un des, une des, au moins un, au moins une, l un des, l une des, n importe quel, n importe quelle
  every: tous, toutes, tout, tous les autres, toutes les autres, chacun des
  word: mot, mots, lettre, lettres, chaîne, caractère, caractères, texte, terme, préfixe, suffixe
  not: pas, jamais, sans, sauf, aucun, aucune, ni, hors, non, excepté, hormis, à part, autre que, autres que, personne n, rien
  only: uniquement, exclusivement, seulement
  or: ou, ni, soit
  and: et, mais, ainsi que, ainsi qu, mais aussi, et aussi, puis
  both: à la fois, soit, non seulement, les deux
  same: même, mêmes
  missing: vide, vides, manquant, manquante, inconnu, inconnue, absent, absente
  aged: ans
  that_of: celui de, celle de, ceux de, celles de, celui du, celle du, celui des, celle des, celui d, celle d
  naming: nom, noms
  everything: toutes les informations, toutes les infos, tous les détails, toutes les données, informations, infos, détails,
    toutes les colonnes
  difference: différence, différence entre, différence de, différence d, écart, écart entre, écart de, écart d
  ratio: ratio, ratio entre, rapport entre, rapport de, rapport du
  minus: moins
  over: divisé par, divisée par, divisés par
  times: fois, multiplié par, multipliée par
  when: quand, quelle date, quel jour
  where: où
  who: qui
  how: à quel point
  request: trouve, trouvez, liste, listez, affiche, affichez, donne, donnez, montre, montrez, indique, indiquez, cite, citez,
    calcule, calculez, renvoie, quel, quelle, quels, quelles, combien, compte, trie, classe, dis, précise
function:
  sum: total, totale, totaux, totales, somme, somme de, somme des, cumulé, cumulée, cumulés, cumulées, cumul, au total, en tout,
    global, globale, combiné, combinée, montant total
  avg: moyen, moyenne, moyens, moyennes, en moyenne
  max: maximum, maximal, maximale, maximaux, maximales, max
  min: minimum, minimal, minimale, minimaux, minimales, min
compare:
  ">": dépasse, dépassent, dépassant, au dessus, au delà, supérieur, supérieure, supérieurs, supérieures, excède, excèdent, excédant
  ">=": au moins, au minimum, pas moins
  "<": en dessous, au dessous, inférieur, inférieure, inférieurs, inférieures, sous
  "<=": au plus, au maximum, pas plus, jusqu à, ne dépasse pas, ne dépassent pas, ne dépassant pas
  "!=": différent de, différente de, différents de, différentes de
dated:
  ">": après, postérieur à, postérieure à, postérieurs à, postérieures à
  ">=": depuis, à partir de, à partir du
  "<": avant, antérieur à, antérieure à, antérieurs à, antérieures à
  "<=": jusqu en, jusqu au, au plus tard en, au plus tard le
or_more:
  ">=": ou plus, et plus, ou davantage, ou après, au moins, minimum
  "<=": ou moins, et moins, ou avant, au plus, maximum
calendar:
  4: an, année, années
  7: mois
several:
  1: au moins une fois
  2: plus d une fois, plusieurs, plusieurs fois, au moins deux fois
text:
  contains: contient, contiennent, contenant, comporte, comportent, comportant, inclut, incluent, incluant, mentionne, mentionnent
  starts: commence par, commencent par, commençant par, débute par, débutent par, débutant par
  ends: finit par, finissent par, finissant par, termine par, terminent par, terminant par
direction:
  ascending: croissant, croissante, croissants, croissantes, ascendant, alphabétique, alphabétiquement, chronologique,
    chronologiquement, de a à z, du plus petit au plus grand, du plus bas au plus haut, du moins cher au plus cher,
    du plus ancien au plus récent, de la plus petite à la plus grande
  descending: décroissant, décroissante, décroissants, décroissantes, descendant, alphabétique inverse, inverse, de z à a,
    chronologique inverse, du plus grand au plus petit, du plus haut au plus bas, du plus cher au moins cher,
    du plus récent au plus ancien, de la plus grande à la plus petite
best:
  more: meilleur, meilleure, meilleurs, meilleures, mieux, maximum, maximal, maximale
  less: pire, pires, moins bon, moins bonne, moins bien, minimum, minimal, minimale

operators: count, commonest, rarest, not, compare, dated, or_more, several, best, function, direction, text, difference, ratio,
  over, same, number, date

whose: dont

idle: trouver, lister, liste, afficher, donner, montrer, indiquer, citer, calculer, renvoyer, dire, préciser, exister, existant,
  disponible, enregistré, base, table, tableau, donnée, ligne, résultat, valeur, information, correspondant, correspondre,
  respectif, respectivement, associé, lié, appartenir, situé, basé, actuel, connu, possible, faire, utiliser, posséder, compter,
  apparaître, revenir, venir, aller, prendre, recevoir, savoir, vouloir, chercher, voir, sorte, type, fois, montant, niveau, ordre,
  ensemble, entier, complet, exact, présent, chose, élément, notre, nos, mon, ma, mes, avons, avez, appelé, nommé, nombre, total,
  ne, figurer, connaître, faut, partie, chacun, chacune

codes:
  female: [femme, femmes, féminin, féminine, fille, filles, f]
  male: [homme, hommes, masculin, masculine, garçon, garçons, h, m]

infinitives: [er, ir, re]
