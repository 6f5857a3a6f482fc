# The words of a conversation: see ../en/dialogue.yml for what each entry does.
words:
  asides: ["ok(?:ay)?", "merci(?: beaucoup| bien)?", d'accord, super, cool, genial, parfait, bon, tres bien, ah, oh, euh, ben,
           bah, alors, donc, du coup, maintenant, "s'il (?:te|vous) plait", stp, svp, je vois, interessant, pardon,
           "(?:peux[- ]tu|tu peux|pouvez[- ]vous)(?: me)?"]
  openers: ["(?:et )?qu'en est[- ]il", "(?:et )?(?:(?:la )?meme (?:question|chose)|pareil|idem) (?:pour|avec)",
            "(?:non,? )?je (?:voulais dire|veux dire|parlais|parle)", et pour, et, mais]
  tails: [ca, exactement, en tout, "y en a[- ]t[- ]il"]
  closers: [plutot, aussi]
  articles: [le, la, les, l', "une?"]
  conjunctions: [et, quand, lorsque]
  second_question: ["et(?= (?:quand|ou|combien|en quelle annee|quel(?:le)?s? (?:est|sont|etait|etaient))\\b)"]
  having: [a, ont, avait, avec]
  prepositions: [a, "aux?", en, de, d', du, des, dans, pour, par, sur, avec, chez, que, qu', apres, avant, depuis, entre]
  idioms: ["y[- ]a[- ]t[- ']il", "y avait[- ]il", "il (?:n')?y (?:en )?a(?:vait)?", "y'? ?a", "s'il (?:te|vous) plait",
           "est[- ]il (?:vrai|exact|possible)", "(?:existe|reste)[- ]t[- ]il", "il (?:existe|faut)", "(?:faut|fait|s'agit)[- ]il",
           "heure est[- ]il", "qu'en est[- ]il", "(?:le|du|un) son"]
  any_language: [ma langue, "automatique(?:ment)?"]
  picking: [celui, celle, "je (?:voulais dire|veux dire|parlais|parle)", numero, choix, option, non]
  ones: [choix, option]
  naming: ["c'est", celui, celle, "je (?:voulais dire|veux dire|parle)"]
  definite: [le, la, l', du, au, "ce(?= dernier)", "cette(?= derniere)"]
  correcting: ["no?a?n", attends, oups, desolee?, en fait, enfin, "(?:ou )?plutot", correction, faute de frappe, au temps pour moi,
               erreur de ma part, "je me suis trompee?", je rectifie, j'ai dit, "c'est", "(?:ce que )?je (?:voulais|veux) dire",
               "je (?:te |vous )?(?:parlais|parle|pensais|demandais|faisais reference)"]
  rejecting: ["(?:non )?pas"]

  the_list: ["-?les(?! (?!par|selon|d[ue] |en |dans |tou)\\w)", "-?moi ca", ca, cela, "(?:le )?tout(?: ca)?", "tou(?:s|tes)", "leurs?", la liste, le tableau, les resultats]
  sorting: ["(?:re)?(?:trie|classe|range|ordonne)[rzs]?", "les (?:trier|classer|ranger|ordonner)", tri]
  ranking: [classement]
  sort_by: ["par(?! ordre)", selon, suivant, en fonction]
  ordering: [d'abord, en premier, ordre, "(?:de)?croissante?", "du (?:plus|moins)", "de la (?:plus|moins)", inverse]
  descending: ["(?:(?:par|en|dans l') ?ordre )?decroissante?s?", de z a a]
  ascending: ["(?:(?:par|en|dans l') ?ordre )?(?:croissante?s?|chronologique)"]
  reversed: ["inverse[rz]? l'ordre", "(?:dans l'ordre )?inverse", dans l'autre sens]
  alphabetical: ["(?:(?:par|en|dans l') ?ordre )?alphabetique(?:ment)?", "noms?", de a a z, de z a a]
  at_the_top: [d'abord, en premier, en tete]
  narrowing: ["(?:montre|affiche|donne)z?(?:[- ]moi)?(?= seulement| uniquement| juste| que)", seulement, uniquement, juste, "rien que", "que(?= ceux| celles)",
              "(?:ne )?(?:garde|conserve|retiens)[rz]?(?: que)?", "filtre[rz]?(?: sur| par)?"]
  dropping: ["(?:enleve|retire|supprime|ote)[rz]?", exclus, sans, sauf]
  those: [ceux, celles]
  top: [top, "premiere?s"]
  adding: ["r?ajoute[rz]?(?:[- ](?:moi|y))?", "inclus", "(?:montre|affiche|donne|mets|indique)[rz]?(?:[- ]moi)?(?= aussi| egalement| leurs?| .* (?:aussi|en plus)$)",
           avec, "(?:quel(?:le)?s? (?:est|sont) )?leurs?"]
  as_well: [aussi, egalement, en plus]
  a_column: ["(?:une|la) colonne(?: pour| avec)?"]
  listing: [",", et]
  asking_total: ["quel(?:le)? est", "c'est quoi", "ca (?:fait|donne)", combien, "(?:fais|faites|donne|calcule)[rz]?(?:[- ]moi)?", le, la, l', de, au, en]

  comparing: ["compar(?:e[rz]?|aison)", vs, versus, "differences? entre"]
  difference: ["differences?"]
  opening_comparison: ["compare[rz]?(?:[- ]moi)?", "(?:(?:fais )?une )?comparaison(?: entre| de)?", "(?:(?:quel(?:le)?s? (?:est|sont)|c'est quoi) (?:la|les) |quelles? |la )?differences? entre"]
  compared_with: [",", et, avec, "aux?", a, "vs\\.?", versus]
  compared_by: ["par", selon, en termes de]
  both: ["(?:les )?deux"]
  it: ["-?l[ea](?=$)"]

question_words: [quel, quelle, quels, quelles, qui, que, qu, ou, quand, comment, combien, est, cite, liste]
speakers: [je, j, me, moi, mon, ma, mes, tu, te, toi, ton, ta, tes, vous, votre, vos]
addressee: [tu, te, toi, ton, ta, tes, vous, votre, vos]

languages:
  en: [anglais]
  fr: [francais]

ordinals: {1: ["premiere?", 1er, 1re], 2: [deuxieme, "seconde?", 2e, 2eme], 3: [troisieme, 3e, 3eme], 4: [quatrieme, 4e, 4eme],
           5: [cinquieme, 5e], 6: [sixieme, 6e], 7: [septieme, 7e], 8: [huitieme, 8e], 9: [neuvieme, 9e], 10: [dixieme, 10e],
           -1: ["derniere?"]}
cardinals: {1: ["une?"], 2: [deux], 3: [trois], 4: [quatre]}

functions:
  avg: [moyenne, moyen]
  min: [minimum, "minimale?"]
  max: [maximum, "maximale?"]
  count: [decompte, "compte[rz]?-les"]
  sum: [total, totale, somme, "(?:additionne|totalise)[rz]?", en tout, "cumul(?:ee?)?"]

narrowed: "quels {things} {condition}"

pronouns:
  - {words: ["(?:-t-|-|t[- '])ils", "(?:-t-|-|t[- '])elles"], is: any, plural: true, bound: true}
  - {words: ["(?:-t-|-|t[- '])il"], is: any, gender: m, bound: true}
  - {words: ["(?:-t-|-|t[- '])elle"], is: any, gender: f, bound: true}
  - {words: [ils, elles, eux, ceux-ci, celles-ci], is: any, plural: true, bound: true, doubles: true}
  - {words: [il, lui, celui-ci, celui-la], is: any, gender: m, bound: true, doubles: true}
  - {words: [elle, celle-ci, celle-la], is: any, gender: f, bound: true, doubles: true}
  - {words: [son, sa, ses], is: any, possessive: true, bound: true, doubles: true}
  - {words: ["leurs?"], is: any, plural: true, possessive: true, bound: true, doubles: true}
  - {words: [cet homme, "cette (?:femme|personne)"], is: person}
  - {words: ["y", "la[- ]bas", cet endroit, cette ville, ce pays, cet etat], is: place}
  - {words: ["ce (?:livre|roman|film|jeu|groupe|fleuve|lac|sommet)", "cette (?:riviere|montagne|entreprise|universite)"], is: thing}
  - {words: ["en(?= (?:est|sont|etait|etaient) l[ea'])"], is: thing}
  - {words: [ca, cela], is: thing, bound: true, doubles: true}
  # The object before a verb, which an article never is: "Qui l'a écrit ?", "Qui le traverse ?"
  - {words: ["l'(?=(?:a|ont|avait) )", "(?<=qui )l[ea](?= \\w+ ?\\??$)"], is: any, doubles: true}

partitives:
  "^(?:lesquel(?:le)?s|lequel|laquelle)(?: d'entre (?:eux|elles))?(?! des? )": "quels {things}"
  "combien d'entre (?:eux|elles)": "combien de {things}"
alternatives: {which: "lequel", or: "ou"}

genders:
  f: [femme, epouse, mere, fille, soeur, reine, actrice, autrice, directrice]
  m: [mari, epoux, pere, fils, frere, roi]

interrogatives:
  when: [quand, "(?:en )?quelle annee", "(?:a )?quelle date"]
  where: [ou]
  how_many: [combien de, combien d', combien]
  who: [qui, par qui]
  which: [quels, "quell?e?s?", "lesquel(?:le)?s", lequel, laquelle, quoi, "qu'est[- ]ce"]

of_subject: "{fragment} de"

replies:
  listening: "Que voulez-vous savoir d'autre ?"
  too_many: "« {words} » renverrait à trop de choses. Pouvez-vous en nommer une ?"
  no_question: "Je n'ai pas encore de réponse sur laquelle revenir. Posez-moi d'abord une question."
  not_followed: "Je ne vois pas comment rattacher « {words} » à votre dernière question. Pouvez-vous la poser en entier ?"
  which: "Que voulez-vous dire ?"
  no_such_choice: "Choisissez un numéro de 1 à {count}, ou posez une autre question."
  page: "{first} à {last} sur {total} : {items}."
  comma: ", "
  semicolon: " ; "
  no_more: "C'est tout ce que j'ai."
  more_button: Plus
  query: "Voici la requête que j'ai exécutée :"
  query_spoken: "La requête figure dans ma réponse écrite."
  no_query: "Je n'ai exécuté aucune requête pour cette question."
  facts: "Le graphe indique :"
  facts_of_some: "Pour {count} des {total} réponses, le graphe indique :"
  facts_instead: "Le graphe ne dit pas cela. Il indique :"
  no_facts: "Le graphe ne contient aucun fait qui le dise."
  described: "Cela vient de ce que le graphe contient sur « {name} »."
  next_reading: "Pardon. Voici une autre façon de comprendre votre question."
  no_other_reading: "Pardon. Je ne vois pas d'autre façon de comprendre cette question. Le graphe peut lui-même se tromper : demandez « Comment le sais-tu ? » pour voir les faits utilisés."
  rephrase: "Pardon. Pouvez-vous formuler la question autrement ?"
  language_fixed: "Entendu, je répondrai désormais en français."
  language_free: "Entendu, je répondrai dans la langue de chaque question."
  language_unknown: "Je peux répondre en français ou en anglais."
  who: "À qui ou à quoi renvoie « {words} » ?"
  of_what: "{words} de quoi ?"
  of_whom: "{words} de qui ?"
  cancelled: "Entendu. Que voulez-vous savoir ?"
  no_such_item: "La liste n'en compte que {words}."
  no_list: "Je n'ai pas encore de liste sur laquelle travailler. Demandez-m'en une d'abord."
  too_refined: "Cette liste a été modifiée trop de fois. Pouvez-vous la redemander en une seule question ?"
  cannot_sort: "Je ne vois pas selon quoi trier dans « {words} ». Nommez une chose que le graphe sait d'eux."
  cannot_narrow: "Je ne vois pas comment « {words} » restreint la liste. Nommez le critère et sa valeur."
  cannot_add: "Le graphe ne contient rien à leur sujet qui corresponde à « {words} »."
  cannot_total: "Je ne sais pas sur quel nombre faire le calcul. Nommez-le, ou ajoutez-le d'abord à la liste."
  cannot_compare: "Je ne sais pas ce qu'est « {words} », et ne peux donc pas faire la comparaison."
  compare_what: "Nommez de 2 à 20 choses à comparer."
  nothing_shared: "Le graphe ne contient aucun fait de même nature à leur sujet."
  help_ask: "Demandez-moi un fait, une liste, un nombre, un tableau, ou un oui ou non."
  help_example: "Demandez-moi un fait, une liste, un nombre, un tableau, ou un oui ou non, par exemple « {example} »"
  help: |-
    Vous pouvez ensuite enchaîner (« le deuxième », « trie-les par… », « compare-les »), ou dire « plus », « comment le sais-tu ? », « montre la requête » ou « c'est faux ».
    « Réponds en anglais » fixe la langue, et « oublie-moi » efface notre conversation.
  inviting: "Bonjour ! Que voulez-vous savoir ?"
  identity: "Je suis Causerie, un programme qui répond aux questions à partir d'un graphe de connaissances."
  goodbye: "Au revoir !"
  forgotten: "J'ai effacé notre conversation."
