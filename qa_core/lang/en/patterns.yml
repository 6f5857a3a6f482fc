# LAMA's lexico-syntactic patterns, and a few of the same kind. The examples and rejects run as tests.
#
# A `tree` is matched on the dependency parse, and a `sequence` on the tagged words. Keys in capitals are spaCy's
# token attributes. `as` names a word, and `under` or `above` ties it to a word already named.
# A triple is [owner or doer, relation, object], where "?" is the answer or a part that is left unsaid.

- name: subject_verb_object # LAMA, dependency pattern 1
  examples:
    Did Barack marry Michelle?: [Barack, marry, Michelle]
  rejects: [Where did Lincoln die?]
  tree:
    - {as: verb, POS: VERB}
    - {as: subject, under: verb, DEP: nsubj}
    - {as: object, under: verb, DEP: dobj}
  triples: [[subject, verb, object]]

- name: adjective_noun # LAMA, dependency pattern 2
  examples:
    Who is the tallest Canadian athlete?: [athlete, "?", Canadian]
  rejects: [Who is an athlete?]
  tree:
    - {as: noun, POS: NOUN}
    - {as: adjective, under: noun, DEP: [amod, compound]}
  triples: [[noun, "?", adjective]]

- name: relative_clause # LAMA, dependency pattern 3
  examples:
    Give me people who played a sport that is in the Olympics.: [people, played, sport]
  rejects: [Who played tennis?]
  tree:
    - {as: noun, POS: [NOUN, PROPN]}
    - {as: verb, under: noun, DEP: [relcl, acl]}
    - {as: object, under: verb, DEP: dobj, POS: [NOUN, PROPN]}
  triples: [[noun, verb, object]]

- name: joined_objects # LAMA, dependency pattern 4
  examples:
    Did Tolkien write the Hobbit and the Silmarillion?: ["?", write, Silmarillion]
  rejects: [Did Tolkien write the Hobbit?]
  tree:
    - {as: verb, POS: VERB}
    - {as: object, under: verb, DEP: dobj}
    - {as: other, under: object, DEP: conj}
  triples: [["?", verb, other]]

- name: verb_subject
  examples:
    Where did Lincoln die?: [Lincoln, die, "?"]
  rejects: [What is the capital of Peru?]
  tree:
    - {as: verb, POS: VERB}
    - {as: subject, under: verb, DEP: nsubj}
  triples: [[subject, verb, "?"]]

- name: verb_preposition
  examples:
    Which poets died in Lisbon?: ["?", died, Lisbon]
  rejects: [Which poets died?]
  tree:
    - {as: verb, POS: VERB}
    - {as: preposition, under: verb, DEP: prep}
    - {as: object, under: preposition, DEP: pobj}
  triples: [["?", verb, object]]

- name: passive_agent
  examples:
    Which operas were composed by Verdi?: [Verdi, composed, "?"]
  rejects: [Which operas were composed in Milan?]
  tree:
    - {as: verb, POS: VERB}
    - {as: by, under: verb, DEP: agent}
    - {as: doer, under: by, DEP: pobj}
  triples: [[doer, verb, "?"]]

- name: noun_owner
  examples:
    Who is the mother of the wife of Napoleon?: [wife, mother, "?"]
  rejects: [Who is the mother?]
  tree:
    - {as: noun, POS: NOUN}
    - {as: of, under: noun, LOWER: of}
    - {as: owner, under: of, DEP: pobj}
  triples: [[owner, noun, "?"]]

- name: possessive
  examples:
    What is Peru's currency?: [Peru, currency, "?"]
  rejects: [What is a currency?]
  tree:
    - {as: noun, POS: NOUN}
    - {as: owner, under: noun, DEP: poss}
  triples: [[owner, noun, "?"]]

- name: noun_verb_noun # LAMA, part-of-speech pattern 1
  examples:
    Did Barack marry Michelle?: [Barack, marry, Michelle]
  rejects: [Who married Michelle?]
  sequence:
    - {as: subject, POS: [NOUN, PROPN]}
    - {as: verb, POS: VERB}
    - {POS: DET, OP: "?"}
    - {as: object, POS: [NOUN, PROPN]}
  triples: [[subject, verb, object]]

- name: who_verb_noun # LAMA, part-of-speech pattern 2
  examples:
    Who developed Skype?: ["?", developed, Skype]
  rejects: [Who is Marie Curie?]
  sequence:
    - {LOWER: [who, what, that, which]}
    - {as: verb, POS: VERB}
    - {POS: DET, OP: "?"}
    - {as: object, POS: [NOUN, PROPN]}
  triples: [["?", verb, object]]

- name: adverb_noun_verb # LAMA, part-of-speech pattern 3
  examples:
    When was the Statue of Liberty built?: [Liberty, built, "?"]
  rejects: [When was the war?]
  sequence:
    - {LOWER: [when, where, how]}
    - {POS: AUX}
    - {POS: [DET, ADJ, NOUN, PROPN, ADP], OP: "*"}
    - {as: subject, POS: [NOUN, PROPN]}
    - {as: verb, POS: VERB}
  triples: [[subject, verb, "?"]]

- name: which_noun # LAMA, part-of-speech pattern 4
  examples:
    Which presidents were born after 1945?: ["?", "?", presidents]
  rejects: [Who was born after 1945?]
  sequence:
    - {LOWER: [which, what, many, all]}
    - {POS: [ADJ, NOUN], OP: "*"}
    - {as: class, POS: NOUN}
  triples: [["?", "?", class]]

- name: noun_of_noun # LAMA, part-of-speech pattern 5
  examples:
    What is the official color of the University of Oxford?: [University, color, "?"]
  rejects: [What is the official color?]
  sequence:
    - {as: noun, POS: NOUN}
    - {LOWER: of}
    - {POS: [DET, ADJ], OP: "*"}
    - {as: owner, POS: [NOUN, PROPN]}
  triples: [[owner, noun, "?"]]

- name: be_noun_noun # LAMA, part-of-speech pattern 6
  examples:
    Was Margaret Thatcher a chemist?: [Thatcher, "?", chemist]
  rejects: [Who was a chemist?]
  sequence:
    - {LOWER: [is, are, was, were]}
    - {POS: [DET, NOUN, PROPN], OP: "*"}
    - {as: subject, POS: [NOUN, PROPN]}
    - {POS: DET}
    - {as: object, POS: [NOUN, PROPN]}
  triples: [[subject, "?", object]]

- name: repeated_by_and # LAMA, part-of-speech pattern 7
  examples:
    What cars are fabricated in Canada and the USA?: ["?", fabricated, USA]
  rejects: [What cars are fabricated in Canada?]
  sequence:
    - {as: verb, POS: VERB}
    - {POS: [ADP, DET, CCONJ], OP: "*"}
    - {POS: [NOUN, PROPN], OP: +}
    - {LOWER: [and, or]}
    - {POS: [ADP, DET], OP: "*"}
    - {as: other, POS: [NOUN, PROPN]}
  triples: [["?", verb, other]]
