# Les mots d'un tableau. See ../en/replies_tables.yml.

titles:
  count: nombre {names:de}
  distinct: ["nombre {names:de} différent{e}", "nombre de valeurs pour {names}"]
  sum: ["{name} total{e}", "{name} (total)"]
  avg: ["{name} moyen(|ne)", "{name} (moyenne)"]
  min: ["{name} minimal{e}", "{name} (minimum)"]
  max: ["{name} maximal{e}", "{name} (maximum)"]
  earliest: ["{name} {the} plus ancien(|ne)", "{name} (minimum)"]
  latest: ["{name} {the} plus récent{e}", "{name} (maximum)"]
  of: "{name} {things:de}"
  label: nom
  4: année
  7: mois
  owned: "{name} ({owner})"
  "+": "{one} plus {other}"
  "-": "{one} moins {other}"
  "*": "{one} fois {other}"
  "/": "{one} sur {other}"

filters:
  field: "{name} : {value}"
  separator: " ; "
  bracket: "{things} ({filters})"
  number: {"<": "moins que {x}", "<=": "au plus {x}", "=": "{x}", "!=": "sauf {x}", ">=": "au moins {x}", ">": "plus que {x}"}
  date: {"<": "avant {x}", "<=": "au plus tard {x}", "=": "{x}", "!=": "sauf {x}", ">=": "depuis {x}", ">": "après {x}"}
  contains: contient {x}
  starts: commence par {x}
  ends: finit par {x}
  reference: "{name}"
  best: "{name}"
  first: "les {count} en tête par {name}"
  last: "les {count} en queue par {name}"
  nth first: "numéro {count} par {name}"
  nth last: "numéro {count} en partant de la fin par {name}"
  with: avec des {names}
  without: sans {names}
  except: sauf {filters}
  per: "{name} par {key}"

sentences:
  value: "{name} {things:de} : {value}"
  result: "{name} : {value}"
  count: Il y a {count} {things}
  count one: Il y a 1 {things}
  list: "{names} {things:de} : {values}"
  things: "J'ai trouvé {count} {things} : {values}"
  thing: "J'ai trouvé 1 {things} : {values}"
  row: "Pour {things}"
  table: "{count} lignes pour {things}"
  grouped: "{names} par {key}"
  sorted: "{clause}, dans l'ordre « {name} »"
  colon: "{clause} :"
  more: "… et {count} de plus"
  cut: Seules les {count} premières lignes sont données.
  nothing: Je n'ai pas trouvé {things:de} dans le graphe.
  no value: Le graphe ne donne pas {name:de} pour {things}.
  first row: "{clause}. La première : {row}"
  one row: "{clause} : {row}"
