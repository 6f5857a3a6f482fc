# Words that a recogniser writes for others with the same sound. Each rule is a regular expression, applied in order,
# and fires only where what was written makes no sense in a question. The examples and rejects run as tests.
- name: where
  heard: ^(?:wear|ware|we're)(?= (?:is|are|was|were|do|does|did)\b)
  meant: where
  examples: {wear was Mozart born: where was Mozart born}
- name: which
  heard: ^((?:in|on|of|to|from) )?witch\b
  meant: \1which
  examples: {in witch country is Lima: in which country is Lima}
  rejects: [who wrote The Witch]
- name: what_is
  heard: ^(?:watts|watch)(?= the \w+ of\b)
  meant: what is
  examples: {watts the area of Peru: what is the area of Peru}
- name: who_is
  heard: ^whose(?= (?:the|a|an)\b)
  meant: who is
  examples: {whose the mayor of Lyon: who is the mayor of Lyon}
  rejects: [whose daughter is Chelsea Clinton]
- name: how_high
  heard: \bhow hi\b
  meant: how high
  examples: {how hi is Etna: how high is Etna}
- name: wrote
  heard: \bwho (?:rote|road|wrought)\b
  meant: who wrote
  examples: {who rote Emma: who wrote Emma}
- name: write
  heard: >-
    \b(did(?: \S+){1,3}) (?-i:right|rite)\b(?! (?:of|to)\b)
  meant: \1 write
  examples: {which books did Jane Austen right: which books did Jane Austen write}
  rejects: [when did the rite of spring open]
- name: die
  heard: \b(did .+) dye(?=\W*$| (?:of|in|from)\b)
  meant: \1 die
  examples: {when did Mozart dye: when did Mozart die}
- name: born
  heard: \b((?:was|were)\b.*?)(?:[- ]born(?=\W*$)| (?-i:borne|bourne)\b)
  meant: \1 born
  examples: {where was Mozart borne: where was Mozart born, when was Mozart-born: when was Mozart born}
  rejects: [who was Jason Bourne]
- name: capital
  heard: \bcapitol(?= (?:of|city)\b)
  meant: capital
  examples: {what is the capitol of Peru: what is the capital of Peru}
  rejects: [who designed the Capitol]
- name: mayor
  heard: \bthe mare of\b
  meant: the mayor of
  examples: {who is the mare of Lyon: who is the mayor of Lyon}
- name: starring
  heard: \b(films|movies) staring\b
  meant: \1 starring
  examples: {films staring Tom Hanks: films starring Tom Hanks}
- name: full_stop # A flat voice gets a full stop, even after a question.
  heard: (?<=\w\w)\.$
  meant: ""
  examples: {is Etna in Italy.: is Etna in Italy}
  rejects: [who governs the U.S.]
