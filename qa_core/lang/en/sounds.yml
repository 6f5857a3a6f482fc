# How an English ear reads a word, roughly: enough to tell which names sound alike.
# At each letter the first rule that matches gives the sound, and a letter with no rule stands for itself.
# A rule is a regular expression with no capturing group. S is the sound of "sh", Z that of "j".
rules:
  a(?:ugh|u|w): o
  a[iy]: e
  b(?<=mb)$: ""
  c(?:h(?=[rlnt])|k|q): k
  ch: S
  c(?:i(?=[ao])|z): S
  c(?=[eiy]): s
  c: k
  dg(?=[eiy]): Z
  dj: Z
  eaux?: o
  e(?:igh|i): ai
  e[aey]: i
  e[uw]: u
  e(?<=[a-z][^aeiou]e)(?=s?$): ""
  g(?<=[aeiou]g)h(?![aeiou]): ""
  g(?<![a-z]g)(?=n): ""
  gg: g
  gue$: g
  gu(?=[ei]): g
  g(?=[eiy]): Z
  h: ""
  igh: ai
  ie: i
  j: Z
  k(?<![a-z]k)(?=n): ""
  l(?<=[ao]l)(?=[km]s?$): ""
  o(?:ugh|a|w): o
  o[ou]: u
  ph: f
  p(?<![a-z]p)(?=[sn]): ""
  que$: k
  q: k
  s(?<![a-z]s)t$: seint # St
  s(?<=\ds)t$: "" # 1st
  n(?<=\dn)d$: ""
  r(?<=\dr)d$: ""
  t(?<=\dt)h$: ""
  s(?:ch|h|s?i(?=on)): S
  t(?<![a-z]t)he$: "" # "Henry the Eighth" is written without it
  t(?:s?ch|i(?=on|a)): S
  w(?=r): ""
  w: u
  x(?<![a-z]x): z
  x: ks
  y: i
  zh: Z

# Said in words, and written in figures or Roman numerals: "World War Two", "Henry the Eighth".
numbers:
  1: [one, first]
  2: [two, second]
  3: [three, third]
  4: [four, fourth]
  5: [five, fifth]
  6: [six, sixth]
  7: [seven, seventh]
  8: [eight, eighth]
  9: [nine, ninth]
  10: [ten, tenth]
  11: [eleven, eleventh]
  12: [twelve, twelfth]
  13: [thirteen, thirteenth]
  14: [fourteen, fourteenth]
  15: [fifteen, fifteenth]
  16: [sixteen, sixteenth]

# Each name is followed by what may be heard for it. The tests run these.
examples:
  Jack Kerouac: [Jack Carowack, jack care a wack]
  Shakespeare: [shake spear]
  Tchaikovsky: [Chai Kofsky]
  Philadelphia: [fill a delfia]
  Henry VIII: [Henry the eighth, Henry 8th]
  Saint Petersburg: [St. Peters Berg]
  Skype: [Skipe]
rejects:
  Mali: [Lima, Malta]
  Henry VIII: [Henry VII]
  Apollo 11: [Apollo 1]
