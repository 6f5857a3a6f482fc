# The sentences of an answer. docs/architecture.md has the {slots}. Of a list, the first that can be filled is used.

answers:
  is: "{subject} is {values}"
  amount: "{subject} is {values}"
  are: "{subject} are {values}"
  list: "{clause}: {values}"
  found: I found {things}
  known: I know of {things}
  more: "{count} more"
  measured: "{name} ({value})"
  "yes": Yes, {clause}
  "no": No, {clause}
  unsupported: No, nothing in the graph says {clause:that}
  otherwise: No, nothing in the graph says {clause:that}. It says {fact:that}
  unitless: "{clause}, but the graph does not say in which unit"
  unconvertible: "{clause}, and I cannot convert that to the unit that you asked for"
  exists: there is at least one {noun}
  values of: "the graph gives {values} of {name} for {subject}"
  field: "{name}: {values}"
  ago: "{clause}, {years} years ago"
  lived: "{clause}, and lived to be {years}"
  aged: "{clause}, at the age of {years}"

words: {"yes": "yes", "no": "no"}

# For any property. {name} is its bare name, {noun} its noun and {x} the other end.
general:
  says: has {x} as its {name}
  says person: has {x} as their {name}
  quoted: []
  bounded: {number: "has {noun} of {x}", date: "has {noun} {x}"}
  inverse: is {noun} {x:of}
  of: of {x}
  among: among {x}
  some: has {noun}
  none: has no {name}
  counted: has {things}
  same: has the same {first} and {second}
  is: is {x}
  marked: is marked {x}
  member: is {noun}
  past member: was {noun}
  number: the number {things:of}
  whether: whether {clause}
  relative: "{head} that {predicates}"
  relative person: "{head} who {predicates}"
  named: "{name}, {role},"
  more: {number: "has a higher {name} than {x}", date: "has a later {name} than {x}"}
  less: {number: "has a lower {name} than {x}", date: "has an earlier {name} than {x}"}
  equal: has {same} as {x}
  same word: same
  ordered: "{noun} {rest} with {extreme}"
  most: {number: "the {rank} highest {name}", date: "the {rank} latest {name}", resource: "the {rank} most {names}"}
  least: {number: "the {rank} lowest {name}", date: "the {rank} earliest {name}", resource: "the {rank} fewest {names}"}

# How to say a property that holds a yes or a no, by the first pattern that its label matches.
flags:
  - ['is (.+)', 'is {x}']
  - ['has (.+)', 'has {x}']
  - ['((?:in|on|for|at|under) .+|\w+(?:ed|able|ible|ive))', 'is {x}']

classes:
  is: "{narrow} is {broad}"
  is not: "{narrow} is not {broad}"
  reversed: "Not always: the graph says that {broad} is {narrow}, and not the reverse"
  kind: the only kind of {noun} in the graph is {values}
  kinds: the kinds of {noun} are {values}
  only: the graph has one kind of {noun}
  counted: the graph has {count} kinds of {noun}

bounds:
  number: {"<": "less than {x}", "<=": "at most {x}", "=": "exactly {x}", ">=": "at least {x}", ">": "more than {x}"}
  date: {"<": "before {x}", "<=": "no later than {x}", "=": "{x:on}", ">=": "no earlier than {x}", ">": "after {x}"}
  between: between {low} and {high}

dates:
  day: on {x}
  period: in {x}
  before era: "{x} BC"

ranks: [second, third, fourth, fifth, sixth, seventh, eighth, ninth, tenth]
rank: "no. {x}"

declines:
  nothing: The graph does not give {things}
  none: The graph lists no {things}
  no description: I know the name {name}, but the graph says nothing about it
  unknown_name: I found nothing called {words} in the graph
  unknown_property: I know {names}, but found no fact in the graph that matches {words}
  unknown fact: I know {names}, but found no such fact in the graph
  unclear: I did not understand the question
  recognised: I recognised {names}
  partly: I recognised {names}, but could not make sense of {words}
  unused: I could not make sense of {words}
  passed over: I did not take {words} into account.
  guessed: Taking that as {names}
  undated: The graph does not say which years that holds for
  suggestion: "You could ask: {question}"
  out_of_scope: I only answer questions of fact from a knowledge graph, so I cannot give opinions, predict or carry out tasks
  other_language: I only understand English and French
  empty: I see no question there
  too_long: That question is too long. The limit is {limit} characters
  unavailable: The graph did not answer, or not in full, so I cannot tell. Please try again in a moment
  spelling: Check the spelling, or try the full name
  rephrase: Try putting it another way
  hint: Ask me for a fact about someone or something, by name
  example: "Try, for example: “What is the capital of Canada?”"
  starter: I am using a small starter graph. For much more, run me with --graph wikidata or --graph dbpedia

# A nearby question, to be sent back.
suggestions:
  one: What is {things}?
  many: What are {things}?
  person: Who is {things}?
  people: Who are {things}?
drawing: {is a: is a, is: is, not: not, most: greatest, least: least}
