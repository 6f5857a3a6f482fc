# Les patrons lexico-syntaxiques de LAMA. See ../en/patterns.yml for the notation.

- name: subject_verb_object # LAMA, dependency pattern 1
  examples:
    Est-ce que Barack a épousé Michelle ?: [Barack, épousé, Michelle]
  rejects: [Quelle est la capitale du Pérou ?]
  tree:
    - {as: verb, POS: VERB}
    - {as: subject, under: verb, DEP: nsubj}
    - {as: object, under: verb, DEP: obj}
  triples: [[subject, verb, object]]

- name: adjective_noun # LAMA, dependency pattern 2
  examples:
    Qui est le plus grand athlète canadien ?: [athlète, "?", canadien]
  rejects: [Qui est un athlète ?]
  tree:
    - {as: noun, POS: NOUN}
    - {as: adjective, under: noun, DEP: amod}
  triples: [[noun, "?", adjective]]

- name: relative_clause # LAMA, dependency pattern 3
  examples:
    Quels sont les gens qui pratiquent un sport olympique ?: [gens, pratiquent, sport]
  rejects: [Qui pratique le tennis ?]
  tree:
    - {as: noun, POS: [NOUN, PROPN]}
    - {as: verb, under: noun, DEP: ["acl:relcl", acl]}
    - {as: object, under: verb, DEP: obj, POS: [NOUN, PROPN]}
  triples: [[noun, verb, object]]

- name: joined_objects # LAMA, dependency pattern 4
  examples:
    Est-ce que Tolkien a écrit le Hobbit et le Silmarillion ?: ["?", écrit, Silmarillion]
  rejects: [Est-ce que Tolkien a écrit le Hobbit ?]
  tree:
    - {as: verb, POS: VERB}
    - {as: object, under: verb, DEP: obj}
    - {as: other, under: object, DEP: conj}
  triples: [["?", verb, other]]

- name: verb_subject
  examples:
    Est-ce que Victor Hugo a voyagé ?: [Victor, voyagé, "?"]
  rejects: [Quelle est la capitale du Pérou ?]
  tree:
    - {as: verb, POS: VERB}
    - {as: subject, under: verb, DEP: nsubj}
  triples: [[subject, verb, "?"]]

- name: verb_preposition
  examples:
    Quels poètes ont vécu à Lisbonne ?: ["?", vécu, Lisbonne]
  rejects: [Quels poètes ont voyagé ?]
  tree:
    - {as: verb, POS: VERB}
    - {as: object, under: verb, DEP: ["obl:arg", "obl:mod"]}
  triples: [["?", verb, object]]

- name: passive_agent
  examples:
    Quels opéras ont été composés par Verdi ?: [Verdi, composés, "?"]
  rejects: [Quels opéras ont été composés à Milan ?]
  tree:
    - {as: verb, POS: VERB}
    - {as: doer, under: verb, DEP: "obl:agent"}
  triples: [[doer, verb, "?"]]

- name: noun_owner
  examples:
    Qui est la mère de la femme de Napoléon ?: [femme, mère, "?"]
  rejects: [Qui est la mère ?]
  tree:
    - {as: noun, POS: NOUN}
    - {as: owner, under: noun, DEP: nmod}
    - {as: of, under: owner, LOWER: [de, "d'", du, des]}
  triples: [[owner, noun, "?"]]

- name: noun_verb_noun # LAMA, part-of-speech pattern 1
  examples:
    Est-ce que Barack a épousé Michelle ?: [Barack, épousé, Michelle]
  rejects: [Qui a épousé Michelle ?]
  sequence:
    - {as: subject, POS: [NOUN, PROPN]}
    - {POS: [AUX, PRON], OP: "*"}
    - {as: verb, POS: VERB}
    - {POS: [PRON, DET], OP: "*"}
    - {as: object, POS: [NOUN, PROPN]}
  triples: [[subject, verb, object]]

- name: who_verb_noun # LAMA, part-of-speech pattern 2
  examples:
    Qui a inventé le téléphone ?: ["?", inventé, téléphone]
  rejects: [Qui est Marie Curie ?]
  sequence:
    - {LOWER: qui}
    - {POS: AUX, OP: "?"}
    - {as: verb, POS: VERB}
    - {POS: DET, OP: "?"}
    - {as: object, POS: [NOUN, PROPN, ADJ, X]}
  triples: [["?", verb, object]]

- name: adverb_noun_verb # LAMA, part-of-speech pattern 3, in the order of French
  examples:
    Où est né Louis Pasteur ?: [Louis, né, "?"]
  rejects: [Qui est né à Dole ?]
  sequence:
    - {LOWER: [quand, où, comment]}
    - {POS: [AUX, PRON], OP: "*"}
    - {as: verb, POS: VERB}
    - {POS: DET, OP: "?"}
    - {as: subject, POS: [NOUN, PROPN]}
  triples: [[subject, verb, "?"]]

- name: which_noun # LAMA, part-of-speech pattern 4
  examples:
    Quels présidents sont nés après 1945 ?: ["?", "?", présidents]
  rejects: [Qui est né après 1945 ?]
  sequence:
    - {LOWER: [quel, quelle, quels, quelles]}
    - {as: class, POS: NOUN}
  triples: [["?", "?", class]]

- name: noun_of_noun # LAMA, part-of-speech pattern 5
  examples:
    Quelle est la capitale du Cameroun ?: [Cameroun, capitale, "?"]
  rejects: [Quelle est la capitale ?]
  sequence:
    - {as: noun, POS: NOUN}
    - {POS: ADJ, OP: "*"}
    - {LOWER: [de, "d'", du, des]}
    - {POS: DET, OP: "?"}
    - {as: owner, POS: [NOUN, PROPN]}
  triples: [[owner, noun, "?"]]

- name: be_noun_noun # LAMA, part-of-speech pattern 6, in its French form
  examples:
    Est-ce que Margaret Thatcher était une chimiste ?: [Thatcher, "?", chimiste]
  rejects: [Qui était une chimiste ?]
  sequence:
    - {as: subject, POS: [NOUN, PROPN]}
    - {LOWER: [est, sont, était, étaient]}
    - {POS: [PRON, DET], OP: "*"}
    - {as: object, POS: [NOUN, PROPN, ADJ]}
  triples: [[subject, "?", object]]

- name: repeated_by_and # LAMA, part-of-speech pattern 7
  examples:
    Quelles voitures sont fabriquées au Canada et au Mexique ?: ["?", fabriquées, Mexique]
  rejects: [Quelles voitures sont fabriquées au Canada ?]
  sequence:
    - {as: verb, POS: VERB}
    - {POS: [ADP, DET], OP: "*"}
    - {POS: [NOUN, PROPN], OP: +}
    - {LOWER: [et, ou]}
    - {POS: [ADP, DET], OP: "*"}
    - {as: other, POS: [NOUN, PROPN]}
  triples: [["?", verb, other]]
