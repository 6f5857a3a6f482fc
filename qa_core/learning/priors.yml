# Where the ranker's weights start from, and what the fit pulls them towards: common sense, written by a model.
# They matter most for what the question sets seldom show, such as negation. A feature that is not here starts at 0.

ranking:
  # A name
  entity: -1.5
  entity:given: 3
  entity:words: 0.4
  entity:title: 0.6
  entity:confirmed: 1
  entity:quoted: -1
  entity:in a story: 2.5
  entity:wrong title: -4
  entity:capitalised: 1
  entity:as typed: 0.3
  entity:lower case among capitals: -0.8
  entity:cuts capitals: -1
  entity:inside longer name: -0.7
  entity:uncommon word: 0.4
  entity:common words only: -1.5
  entity:one common word: -1
  entity:starts with function word: -1.2
  entity:ends with function word: -1.5
  entity:label: 1
  entity:short: 0.4
  entity:alias: 0.5
  entity:demonym: 1.5
  entity:acronym: -0.5
  entity:category: 0.5
  entity:value: -0.8
  entity:singular spelling: -0.3
  entity:derived spelling: -0.8
  entity:translated spelling: -0.3
  entity:other sense of demonym: -2
  entity:accents not typed: -0.6
  entity:guessed: -1
  entity:surname after a first name: -2
  entity:distance: -1.5
  popularity: 1
  popularity:behind: -0.7
  either:or: 2
  either:compared: -4
  either:and: -1.5
  either:listed: 0.5
  either:overlap: 0.7

  # The words that are left over, by their sort
  unexplained:name: -3.5
  unexplained:unknown: -2.5
  unexplained:property: -2.2
  unexplained:class: -2
  unexplained:word: -2
  unexplained:light: -0.3
  unexplained:in a name: -0.5
  unexplained:whole name: -1
  unexplained:number: -2.5
  unexplained:comparison: -6
  unexplained:superlative: -5
  unexplained:negation: -8
  unexplained:rank: -6
  unexplained:same: -3
  unexplained:alive: -2
  unexplained:out_of_scope: -3
  echo:property: -0.5
  echo:class: -0.3
  echo:word: -0.3
  echo:name: -0.7

  # A fact
  fact:1: 0.5
  fact:2: -1.3
  fact:3: -2
  implicit: -0.7
  implicit:preposition: 1
  implicit in a chain: -2
  property: -0.7
  property in a chain: -0.7
  property:strength: 1.5
  property:lexicon: 0.4
  property:label: 0.6
  property:whole label: 0.4
  property:usual: 0.3
  property:particle: 0.3
  property:no particle: -0.3
  property:particle of another: -1.5
  property:scattered: -0.5
  property:scale: 0.6
  property:mined: 0.6
  property:learned: 0.5
  edge:raw: -0.3
  edge:raw twin: -0.5
  edge:poorer twin: -0.2
  edge:pooled: -0.4
  edge:anywhere in: 0.3
  edge:facts here of a class: 0.4
  property of a class: -1.5
  edge:both ways: 0.2
  edge:facts here: 0.2
  edge:facts in all: 0.5
  edge:back: -1
  edge:back to a crowd: -0.7
  edge:repeated: 0.7
  edge:year: -1
  inside: -0.7
  inside:of a country: 2
  order:crossed: -3
  edge:whereabouts: 0.7
  property:confirming words: -1.5
  order:gap: -0.4
  order:past a property: -1.2
  property:class of neither end: -1.5
  order:across and: -0.7
  order:doer: 0.6
  order:owner: 0.9
  order:owner among peers: 3
  order:doer among peers: 0.7
  chain through a bare verb: -2
  dependency:tied: 0.3
  dependency:direction: 0.3
  pos:tied: 0.3
  pos:direction: 0.3

  # A class
  class: -0.6
  class:alone: -0.8
  class:strength: 0.7
  class:share: 0.3
  class:gap: -0.3
  class:size: 0.5
  class:light word: -0.5
  class:part of another: -1.5

  # Two conditions, and operators
  join: -1.8
  join:thing: -1.2
  join:thing of another kind: -1.5
  join:kind of an object: -5
  join:negated: -1
  join:overlap: 0.6
  join:and: 0.7
  join:two verbs: 0.5
  join:same edge: 0.4
  join:same edge without and: -1
  join:class share: 0.7
  tally: 0.5
  flag: 1.0
  lacking: -1.5
  same: 0.5
  same:two properties: -2
  alive: 0.5
  superlative: -1
  comparison: -1
  comparison:with a thing: -0.5
  comparison:exact date: -1
  comparison:exact number: -2
  measure:scale: 2.5
  measure:raw: -1
  measure:facts here: 1.5
  measure:facts in all: 0.5
  measure:by count: -0.7
  measure:class: 1
  measure:counts the set itself: -3
  measure:among one: -2
  measure:year: -0.4
  measure:unit: 1
  measure:wrong unit: -3
  measure:gap: -0.4
  measure:said before: 1.5

  # The whole reading
  describe: 4
  describe:describe: 2
  describe:who is no one: -2.5
  whether:thing: 1
  whether:any: -0.7
  whether:any of a kind: -4
  whether:any between two names: -3
  whether:wrong way: -2.5
  type:bare question, inverse: -2
  type:when wants date: 3
  type:count wants number: 1.5
  type:count wants resource: 0.7
  type:amount wants number: 3
  type:how wants number: 1.5
  type:who wants resource: 1
  type:who wants person: 1
  type:who wants organisation: 0.6
  type:where wants resource: 1
  type:where wants place: 1.5
  type:which wants resource: 0.4
  type:list wants resource: 0.4
  type:focus direct misfit: -1
  focus:direct at the root as class: 1
  focus:direct at the root as property: 1
  focus:direct further in: -1.5
  focus:loose at the root as class: 0.6
  focus:loose at the root as property: 0.8
  focus:loose further in: -0.7
  result:only what was named: -3
  result:whole class: -1
  result:a fuller reading holds: -2.5

# What the sets would teach wrongly: their yes/no questions are nearly all true, and their queries drop conditions.
fixed:
  drops a condition: -2
  whether:holds: 1.3
  whether:no such fact at all: 0
  popularity:heard: 2 # No set is spoken.

confidence: # A reading that drops one of the asker's conditions is a wrong answer.
  unexplained:negation: -6
  unexplained:comparison: -4
  unexplained:superlative: -2.5
  unexplained:same: -2
  unexplained:alive: -2
  unexplained:out_of_scope: -3
  unexplained:name: -1
  unexplained:number: -1
  entity:given: 1.5
  edge:whereabouts: 1
  entity:distance: -1
  describe: 2.5
  all words explained: 1.5
  drops a condition: -5
  behind an empty reading: -1.5
  a remark taken for a name: -3
  yes or no about the speakers: -3
  property:particle of another: -3
  order:owner among peers: 3
  chain through a bare verb: -3
  whether:any between two names: -2
  a no on a guessed property: -3
  entity:surname after a first name: -2
