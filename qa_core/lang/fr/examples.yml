# How example questions are worded. The {slots} are those of replies.yml.

questions:
  what is: (Quel|Quelle) est {x} ?
  what are: (Quels|Quelles) sont {x} ?
  who is: Qui est {x} ?
  who are: Qui sont {x} ?
  describe: Parle-moi {x:de}
  which: (Quels|Quelles) {things} {condition} ?
  how many: Combien {things:de} {condition} ?
  size: Combien y a-t-il {things:de} ?
  check: "{value} est-(il|elle) {x} ?"
  count by: Combien y a-t-il {things:de} par {by} ?
  average: (Quel|Quelle) est {the_x} (moyen|moyenne) {the_things:de} ?
  average by: (Quel|Quelle) est {the_x} (moyen|moyenne) {the_things:de} par {by} ?
  columns: Donne {the_x} et {the_y} de chaque {thing}

# Properties that people ask for with a verb, by their noun in replies_properties.yml.
properties:
  lieu de naissance: Où est né{e} {x} ?
  date de naissance: Quand est né{e} {x} ?
  lieu de décès: Où est mort{e} {x} ?
  date de décès: Quand est mort{e} {x} ?
  auteur: Qui a écrit {x} ?
  réalisateur: Qui a réalisé {x} ?
  fondateur: Qui a fondé {x} ?
  pays: Dans quel pays se trouve {x} ?

# The labels of properties that make dull questions, without their accents.
dull: '\b(identifiants?|cles?|noms?|prenoms?|sexe|courriel|telephone|numero|mot de passe)\b'

# A graph that knows most of these is an encyclopaedia, and its examples are about them.
famous: [Sénégal, Louis Pasteur, Mont Blanc, Les Misérables, Loire, Italie, Claude Monet, Pulp Fiction, Montréal,
  Renault, Marie Curie, Kilimandjaro, Brésil, Tour Eiffel, Danube, Jules Verne]
