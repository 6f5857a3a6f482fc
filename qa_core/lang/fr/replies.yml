# The sentences of an answer. docs/architecture.md has the {slots}. Of a list, the first that can be filled is used.

answers:
  is: "{subject} est {values}"
  amount: "{subject} est {values:de}"
  are: "{subject} sont {values}"
  list: "{clause} : {values}"
  found: J'ai trouvé {things}
  known: Je connais {things}
  more: "{count} autres"
  measured: "{name} ({value})"
  "yes": Oui, {clause}
  "no": Non, {clause}
  unsupported: Non, rien dans le graphe n'indique {clause:que}
  otherwise: Non, rien dans le graphe n'indique {clause:que}. Il indique {fact:que}
  unitless: "{clause}, mais le graphe n'indique pas dans quelle unité"
  unconvertible: "{clause}, et je ne peux pas le convertir dans l'unité demandée"
  exists: il existe au moins {one}
  values of: "le graphe donne {values} de {name} pour {subject}"
  field: "{name} : {values}"
  ago: "{clause}, il y a {years} ans"
  lived: "{clause}, et a vécu {years} ans"
  aged: "{clause}, à l'âge de {years} ans"

words: {"yes": oui, "no": non}

# For any property. {name} is its bare name, {noun} its noun and {x} the other end.
general:
  says: a pour {name} {x}
  says person: a pour {name} {x}
  quoted: a pour {name} {x}
  bounded: {number: "a {noun} {x:de}", date: "a {noun} {x}"}
  inverse: est {noun} {x:de}
  of: "{x:de}"
  among: parmi {x}
  some: a {noun}
  none: n'a pas {name:de}
  counted: a {things}
  same: a la même valeur pour « {first} » et « {second} »
  is: est {x}
  marked: porte la mention {x}
  member: &member ["est {noun}", "est {epicene}", "fait partie {nouns:de}"]
  past member: *member
  number: le nombre {things:de}
  whether: "{clause:si}"
  relative: "{head} qui {predicates}"
  relative person: "{head} qui {predicates}"
  named: "{name}, {role},"
  more: {number: "dépasse {x} en {name}", date: "vient après {x} par {name}"}
  less: {number: "arrive derrière {x} en {name}", date: "vient avant {x} par {name}"}
  equal: a {same} {x:que}
  same word: même
  ordered: "{rank} {noun} {rest} ayant {extreme}"
  most:
    number: "{noun} {the} plus élevé{e}"
    date: "{noun} {the} plus récent{e}"
    resource: le plus {names:de}
  least:
    number: "{noun} {the} plus faible"
    date: "{noun} {the} plus ancien(|ne)"
    resource: le moins {names:de}

# How to say a property that holds a yes or a no, by the first pattern that its label matches.
flags:
  - ['(?:est )?(\w+é)e?', 'est {x}{e}']
  - ['(?:est )?(\w+ble)', 'est {x}{s}']
  - ['(?:est )?((?:en|à|au|sous|hors) .+)', 'est {x}']

classes:
  is: "{narrow} est {broad}"
  is not: "{narrow} n'est pas {broad}"
  reversed: "Pas toujours : le graphe indique {broad:que} est {narrow}, et non l'inverse"
  kind: le seul type {noun:de} dans le graphe est {values}
  kinds: les types {noun:de} sont {values}
  only: le graphe a un seul type {noun:de}
  counted: le graphe a {count} types {noun:de}

bounds:
  number: {"<": "moins {x:de}", "<=": "au plus {x}", "=": "exactement {x}", ">=": "au moins {x}", ">": "plus {x:de}"}
  date: {"<": "avant {x}", "<=": "au plus tard {x:on}", "=": "{x:on}", ">=": "au plus tôt {x:on}", ">": "après {x}"}
  between: entre {low} et {high}

dates:
  day: "{x}"
  period: en {x}
  before era: "{x} av. J.-C."
  article: le
  first day: 1er

ranks: [deuxième, troisième, quatrième, cinquième, sixième, septième, huitième, neuvième, dixième]
rank: "{x}e"

declines:
  nothing: Le graphe n'indique pas {things}
  none: Le graphe ne mentionne pas {things:de}
  no description: Je connais le nom « {name} », mais le graphe n'en dit rien
  unknown_name: Je n'ai rien trouvé dans le graphe sous le nom {words}
  unknown_property: Je connais {names}, mais je n'ai trouvé dans le graphe aucun fait qui corresponde à {words}
  unknown fact: Je connais {names}, mais je n'ai pas trouvé cette information dans le graphe
  unclear: Je n'ai pas compris la question
  recognised: J'ai reconnu {names}
  partly: J'ai reconnu {names}, mais je n'ai pas su interpréter {words}
  unused: Je n'ai pas su interpréter {words}
  passed over: Je n'ai pas tenu compte de {words}.
  guessed: Je suppose qu'il s'agit {names:de}
  undated: Le graphe ne précise pas pour quelles années cela vaut
  suggestion: "Vous pouvez demander : {question}"
  out_of_scope: Je ne réponds qu'à des questions factuelles, à partir d'un graphe de connaissances. Je ne peux ni donner un avis, ni prédire, ni accomplir une tâche
  other_language: Je ne comprends que le français et l'anglais
  empty: Je ne vois pas de question
  too_long: Cette question est trop longue. La limite est de {limit} caractères
  unavailable: Le graphe n'a pas répondu, ou pas entièrement ; je ne peux donc rien affirmer. Réessayez dans un instant
  spelling: Vérifiez l'orthographe, ou essayez le nom complet
  rephrase: Essayez de la formuler autrement
  hint: Demandez-moi un fait sur quelqu'un ou quelque chose, en le nommant
  example: "Essayez par exemple : « Quelle est la capitale du Canada ? »"
  starter: J'utilise un petit graphe de démarrage. Pour bien plus, lancez-moi avec --graph wikidata ou --graph dbpedia

suggestions:
  one: ["Quel(|le) est {things} ?", "Donne-moi {things}"]
  many: ["Quel(|le)s sont {things} ?", "Donne-moi {things}"]
  person: Qui est {things} ?
  people: Qui sont {things} ?
drawing: {is a: type, is: est, not: pas, most: maximum, least: minimum}
