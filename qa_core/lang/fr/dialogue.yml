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
  more: ["(?:(?:montre|donne|dis)[- ](?:m'en|moi) )?plus(?: de (?:resultats|reponses))?", encore, "(?:la )?suite", "suivants?",
         "continuez?", les autres, le reste, "(?:qui|quoi) d'autre"]
  sources: ["comment (?:le )?(?:sais[- ]tu|savez[- ]vous)", "comment tu (?:le )?sais(?: ca)?", pourquoi, "prouve[- ]le",
            "(?:quelles? (?:est|sont) |(?:montre|donne|cite)[rz]?(?:[- ]moi)? )?(?:ta |tes |vos |la |les )?sources?",
            "d'ou (?:tu tiens|tiens[- ]tu|tu sors) (?:ca|cela)", "(?:tu es|t'es|es[- ]tu) sure?"]
  query: ["(?:(?:montre|affiche|donne)[rz]?(?:[- ]moi)? )?(?:la |le |ta )?(?:requete(?: sparql)?|sparql)"]
  wrong: ["(?:non,? )?(?:c'est |ce n'est )?(?:faux|incorrect|pas ca|pas la bonne reponse)", tu te trompes,
          vous vous trompez, mauvaise reponse, l'autre]
  language: ["(?:(?:reponds|repondre|repondez|parle[rz]?|ecris|passe)(?:[- ]moi)? )?(?:en anglais|en francais|dans ma langue)",
             "parlez? (?:anglais|francais)"]
  any_language: [ma langue, "automatique(?:ment)?"]
  picking: [celui, celle, "je (?:voulais dire|veux dire|parlais|parle)", numero, choix, option, non]
  ones: [choix, option]
  neither: ["aucune?(?: des deux)?", "ni l'une? ni l'autre"]

languages:
  en: [anglais]
  fr: [francais]

ordinals: [["premiere?", 1er, 1re, "une?"], [deuxieme, "seconde?", 2e, deux], [troisieme, 3e, trois], [quatrieme, 4e, quatre]]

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
  who: "Je ne sais pas à qui ou à quoi renvoie « {words} ». Pouvez-vous reposer la question avec le nom ?"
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
