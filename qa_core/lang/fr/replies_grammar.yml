# How French inflects the templates, which are written in the singular.

articles:
  definite: {m: le, f: la, plural: les}
  indefinite: {m: un, f: une, plural: des}
  one: {m: un, f: une}
endings: {m: "", f: e, plural: s}
quotes: « {x} »
repeat prepositions: true
in: dans
from: de

# A word before a vowel sound, and the words that start with one.
elisions: {le: "l'", la: "l'", de: "d'", que: "qu'"}
vowel: (?!onz|oui|one\b)[aeiouàâäéèêëîïôöùûœ]|h(?:abit|omme|ôpit|ôtel|ist|eure|ymn|ébr|umor|oriz|élico|éri|ydr|imalaya|udson|érault)
contractions: {de le: du, de les: des, à le: au, à les: aux, de des: de, si il: "s'il"}

# In each list of [pattern, replacement], the first that matches is applied.
plural verbs:
  - ['^est\b', sont]
  - ['^n''est\b', ne sont]
  - ['^a (.*)\b(?:son|sa)\b', 'ont \1leur']
  - ['^(n'')?a\b', '\1ont']
  - ['^fait\b', font]
  - ['^prend sa\b', prennent leur]
  - ['^franchit\b', franchissent]
  - ['^met\b', mettent]
  - ['^atteint\b', atteignent]
  - ['^(\w*[tv]ien)t\b', '\1nent']
  - ['^mourut\b', moururent]
  - ['^vit\b', vivent]
  - ['^dessert\b', desservent]
  - ['^s''étend\b', "s'étendent"]
  - ['^((?:se |s'')?\w+e)\b', '\1nt']
negative verbs:
  - ['^([aeiouéh]\w*)', 'n''\1 pas']
  - ['^((?:se |s'')?\w+)', 'ne \1 pas']
# What is cut from a verb phrase to put it straight after a noun: "les scientifiques [sont] nés à Varsovie".
copula: ^(est|sont|a été|ont été) (?=\w+\{e\}|originaire)
plural nouns:
  - ['\b(festival|bal|carnaval|récital|natal|naval)$', '\1s']
  - ['(trav|vitr)ail$', '\1aux']
  - ['al$', aux]
  - ['(eau|eu)$', '\1x']
  - ['^(vidéo|pop|rock|web|[A-Z].*)$', '\1']
  - ['([^sxz])$', '\1s']
# Where a noun's head ends: "lieu| de naissance". Each word before that takes the plural.
complement: ' (?=(?:de|du|des|à|au|aux|en|par|pour|sur|dans) |d[''’])'
every word agrees: true
# A label is taken for a noun only if replies_nouns.yml gives its gender.
not nouns: '\b(de|par|à|pour|dans|sur|avec|en|chez|le)$'
# What a property's label says of its own grammar.
shapes:
  - {match: '^a (?:pour|comme|une?) ([\w'' ]+)$', noun: '\1'}
  - {match: '^(?:est )?(\w+(?:é|uit|crit|nu|ni|du))e? (par|dans|en|pour|sur|avec|chez)$', says: 'est \1{e} \2 {x}'}
  - {match: '^(?:est )?(\w+é|issu)e? (de|à)$', says: 'est \1{e} {x:\2}'}
  - {match: '^(?:est )?(\w+[ai]ble|proche|membre|responsable) (à|de)$', says: 'est \1{s} {x:\2}'}
  - {match: '^(fait partie|relève|provient|vient) de$', says: '\1 {x:de}'}
  - {match: '^(appartient|travaille|habite|participe|vit) à$', says: '\1 {x:à}'}
  - {match: '^((?:travaille|habite|joue|enseigne|collabore|vit|se trouve) (?:pour|dans|chez|avec|sur))$', says: '\1 {x}'}
  - {match: '^(dirige|gère|possède|utilise|encadre|fabrique|contient|emploie|enseigne|parle|cultive|expose)$', says: '\1 {x}'}

# The nouns for a label that cannot be used as one.
quoted:
  property: {singular: "valeur {x}", plural: "valeurs {x}", gender: f}
  class: {singular: "élément de type {x}", plural: "éléments de type {x}", gender: m}
passive: '\w+ par$'
