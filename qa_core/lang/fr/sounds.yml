# How a French ear reads a word, roughly: enough to tell which names sound alike.
# At each letter the first rule that matches gives the sound, and a letter with no rule stands for itself.
# A rule is a regular expression with no capturing group. S is the sound of "ch", Z that of "j".
# Words come without their accents.
rules:
  a[iy](?=[nm](?![aeiouynm])): i
  a(?:ult$|u): o
  a(?<=[a-z]a)ill?(?=e|s?$): ai
  a[iy]: e
  c(?:h(?=[rlnt])|k|qu?): k
  ch: S
  c(?=[eiy]): s
  c: k
  d(?:j|g(?=[eiy])): Z
  d(?<=[a-z]d)s?$: ""
  e(?<=\de)(?:re?|me)?$: "" # 1er, 2e, 3ème
  eau: o
  e[iy]?(?<=[iy])(?=[nm](?![aeiouynm])): i
  e(?<![iy]e)(?=[nm][^aeiouynm]): a
  e[iyu]: e
  e[rtz]s?(?<=[a-z]{4})$: e
  ee(?=s?$): e
  ee: i
  e(?<=[a-z]{2}e)s?$: ""
  ge(?=[ao]): Z
  gu(?=[eiy]): g
  g(?=[eiy]): Z
  gn: ni
  g(?<=[nr]g)s?$: ""
  h: ""
  i(?<![a-z]i)er$: "1" # François Ier
  i(?<=[aeu]i)ll: i
  j: Z
  oeu: e
  o[iy]: ua
  o[ouw]: u
  ph: f
  qu?: k
  s(?<![a-z]s)te?$: sin # St, Ste
  sc?h: S
  s(?<=[a-z]s)$: ""
  ts?ch: S
  t(?=ion): s
  t(?<=[a-z]t)h?e?s?$: "" # heard or not, as the speaker reads it: "Robert", "Kant", "Descartes"
  w: u
  x(?<=[ui]x)$: ""
  x: ks
  y: i

# Said in words, and written in figures or Roman numerals: "Louis quatorze".
numbers:
  1: [premier]
  2: [deux]
  3: [trois]
  4: [quatre]
  5: [cinq]
  6: [six]
  7: [sept]
  8: [huit]
  9: [neuf]
  10: [dix]
  11: [onze]
  12: [douze]
  13: [treize]
  14: [quatorze]
  15: [quinze]
  16: [seize]

# Each name is followed by what may be heard for it. The tests run these.
examples:
  Albert Camus: [Albère Camu, albert qu'a mu]
  Barack Obama: [Bara Cobama]
  Bordeaux: [bord d'eau, Bordo]
  Arthur Rimbaud: [Artur Rainbo]
  Louis XIV: [Louis quatorze, Louis 14]
  François Ier: [François premier, François 1er]
  Saint-Exupéry: [St Exupéri]
rejects:
  Mali: [Lima, Milan]
  Louis XIV: [Louis XV]
