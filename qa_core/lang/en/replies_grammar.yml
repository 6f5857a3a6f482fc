# How English inflects the templates, which are written in the singular.

default gender: m  # Nothing agrees in gender, so every noun may have the same one.
articles:
  definite: {m: the, plural: the}
  indefinite: {m: a}
  one: {m: one}
endings: {m: "", plural: ""}
quotes: “{x}”
repeat prepositions: false
list locale: en_GB  # No comma before "and".
spoken groups: true  # A voice reads "4,810" as one number.
in: in
from: in

# A word before a vowel sound, and the words that start with one.
elisions: {a: "an "}
vowel: (?!uni|use|usu|eu|one\b)[aeiou]|hou?no|hour|heir
contractions: {}

# In each list of [pattern, replacement], the first that matches is applied.
plural verbs:
  - ['^is\b', are]
  - ['^was\b', were]
  - ['^has (.*)\bits\b', 'have \1their']
  - ['^has\b', have]
  - ['^(\w+[^aeiou])ies\b', '\1y']
  - ['^(\w+(?:ss|sh|ch|x|o))es\b', '\1']
  - ['^(\w+)s\b', '\1']
negative verbs:
  - ['^(is|are|was|were)\b', '\1 not']
  - ['^has\b', does not have]
  - ['^(wrote)\b', did not write]
  - ['^(won)\b', did not win]
  - ['^(made)\b', did not make]
  - ['^(took)\b', did not take]
  - ['^(fought)\b', did not fight]
  - ['^(bought)\b', did not buy]
  - ['^(sold)\b', did not sell]
  - ['^(taught)\b', did not teach]
  - ['^(led)\b', did not lead]
  - ['^(built)\b', did not build]
  - ['^(died)\b', did not die]
  - ['^(starred)\b', did not star]
  - ['^(stud|marr)ied\b', 'did not \1y']
  - ['^(creat|compos|produc|influenc|supervis|illustrat|serv|preced|liv|specialis|acquir)ed\b', 'did not \1e']
  - ['^(\w+)ed\b', 'did not \1']
  - ['^(\w+[^aeiou])ies\b', 'does not \1y']
  - ['^(\w+(?:ss|sh|ch|x|o))es\b', 'does not \1']
  - ['^(\w+)s\b', 'does not \1']
  - ['^(\w+)', 'do not \1']
# What is cut from a verb phrase to put it straight after a noun: "scientists [were] born in Warsaw".
copula: ^(is|are|was|were) (?!an? |the |not |\{(?:noun|x)\})
plural nouns:
  - ['\b(person)$', people]
  - ['\b(child)$', children]
  - ['(wo|\b|chair|congress|sports|states|business)man$', '\1men']
  - ['\b(species|series|aircraft|spacecraft|software|fish|staff|royalty|music|people|children|media)$', '\1']
  - ['(wi|kni|li)fe$', '\1ves']
  - ['(volcan|her)o$', '\1oes']
  - ['([^aeiou])y$', '\1ies']
  - ['(ss|us|sh|[^r]ch|urch|x|alias)$', '\1es']
  - ['([^s])$', '\1s']
singular nouns:
  - ['ies$', y]
  - ['(?<!s)s$', '']
# Where a noun's head ends: "place| of birth".
complement: ' (?=(?:of|in|for|by|to|on|at|per) )'
# Any label is taken for a noun, unless it looks like one of these.
not nouns: '^(is|are|was|were|has|have|can)\b|\b(of|by|in|for|to|with|at|on|from|as|after|before|into|about)$|^\w+(?<!e)ed\b|^(bought|sold|wrote|won|made|built|taught|led|born)$|^\w+ing$|^(?!series|species)\w*[^suica]s$'
# What a property's label says of its own grammar.
shapes:
  - {match: '^has (?:an? )?([a-z ]+)$', noun: '\1'}
  - {match: '^(?:is )?((?:part|member) of)$', says: 'is \1 {x}'}
  - {match: '^(?:is )?([a-z]+(?: [a-z]+)?) of$', says: 'is the \1 of {x}'}
  - {match: '^(is|was) ([a-z ]+ (?:by|in|for|to|with|at|on|from|as|after|about))$', says: '\1 \2 {x}'}
  - {match: '^((?:written|made|built|born|(?:found|creat|develop|design|publish|hir|invent|paint|releas)ed) (?:by|in|at|on))$', says: 'was \1 {x}'}
  - {match: '^((?:arriv|start|end|open|clos|di|join|mov|retir|expir)ed) (?:in|on)$', says: '\1 {x:on}'}
  - {match: '^([a-z]+ed (?:for|after) by|[a-z]+(?:ble|ive|ent|lar) (?:to|for|with|in))$', says: 'is \1 {x}'}
  - {match: '^([a-z]+(?:ed|wn|ld|en|ade|ught) (?:by|in|for|to|with|at|on|from|as|after|about))$', says: 'is \1 {x}'}
  - {match: '^([a-z]+[^su]s (?:in|for|to|with|at|on|from|as|into|about))$', says: '\1 {x}'}
  - {match: '^(bought|sold|wrote|won|made|built|taught|led|acquired|attended|visited|signed|joined)$', says: '\1 {x}'}
  - {match: '^([a-z]+ed|born)$', says: 'was \1 {x:on}'}
  - {match: '^(knows|manages|owns|uses|leads|supplies|teaches|contains|makes|sells|speaks|employs|supervises|requires|produces|cites|follows|likes|mentors|runs|heads|maintains|eats|plays|treats|serves|includes|needs|replaces)$', says: '\1 {x}'}

# The nouns for a label that cannot be used as one.
quoted:
  property: {singular: "{x}", plural: "{x} values", gender: m}
  class: {singular: "{x} item", plural: "{x} items", gender: m}
# A label or a phrase in the passive.
passive: '\w+ by$'
