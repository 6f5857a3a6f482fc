# The closed words of English. Lists are separated by commas, and case does not count.
decimal_mark: "."
# Words that tell the language of a message that is no question.
greetings: bye, goodbye, yes, yeah, nope, cheers, wrong, more

# Words that carry no fact of their own, by what they do.
function:
  article: the
  indefinite: a, an, some, any, one, few, several
  quantifier: all, every, each, both, this, these, those, such, other, others, another, different, various, also, else
  be: is, are, was, were, be, been, being, am, re, isn, aren, wasn, weren
  have: has, have, had, having, ve, hasn, haven, hadn
  auxiliary: should, do, does, did, can, could, may, might, must, would, don, doesn, didn, d
  of: of
  by: by
  in: in, at, on, inside, within, into, onto, upon
  from: from
  to: to
  with: with
  preposition: for, as, about, through, under, over, among, across, along, around, during, out, up, down, off, via, per,
    between, according
  possessive: s, our, whose, its, his, her, their
  pronoun: i, me, you, we, he, him, she, it, they, them, there, himself, herself, itself, themselves, someone, somebody,
    something, anyone, anybody, anything, everyone, everybody, everything, ones
  relative: that, who, whom, which, what, where, when, whats, whos, wheres, whens, how, whether, if
  and: and, but, plus
  or: or, either
  than: than
  adverb: so, just, really, exactly, actually, ever, still, currently, typically, now, originally, very, too, then, well, already,
    again, together, altogether, roughly, approximately, once, mainly, primarily, often, usually, today, nowadays,
    mostly, commonly, generally, normally, officially, presently, partly, partially, predominantly, precisely, specifically

# Politeness and hesitation. Openers count only at the start of a question.
fillers: please, cheers, pls, plz, kindly, thanks, thank you, um, uh, er, erm, hmm, by the way, if you can, if you know, for me,
  in the world, of the world, on earth, of all time, in total, as well as, as well, take place, took place, is it that,
  be found, is found, are found, found in, found at, do you know of, you know, by any chance, again please,
  right now, these days, this year, at the moment, at present, in real life, on a map, on the map, on a world map,
  on the world map, in a world map, in the world map, wikipedia, wiki, yahoo answers, lyrics, i need to, should i, should we,
  do i need, do we need, do we have, is best to, is it best to, most frequently, most commonly, most widely, of course,
  the original version of
openers: ok google, hey google, hey siri, alexa, hi, hello, hey, ok, okay, so, well, and, but, yo, sorry, excuse me, good morning, good evening, causerie,
  quick question, i have a question, one more thing, can you, could you, would you, will you, do you know, do you happen to know,
  do you remember, any idea, i wonder, i was wondering, i want to know, i d like to know, i would like to know, i need to know,
  i m curious, be so kind as to, mind telling me, let me know, remind me, tell me, just tell me, help me find, help me, i forgot
# Slips in a function word that a dictionary takes for words of their own.
slips: {wat: what, wot: what, wut: what, wen: when, wher: where, wich: which, whois: who, whereis: where, whatis: what, teh: the}
speakers: i, me, my, you, we

# The phrase that opens the question says what kind of answer it wants.
asks:
  who: who, whom, whos
  where: where, wheres, whereabouts
  when: when, whens, what day and month, what month and year, what year, which year, what date, which date, what day, which day, how long ago
  which: which, what, whats, whose
  count: how many, how often, how many times, count, count of, count the number of, count the total number of, number of,
    total number of, count all, count me the number of, count on
  amount: how much
  how: how
  list: list, name, give, show, find, get, enumerate, list of, list down, i want, i need, i m looking for, mention, return, show me, give me
  describe: about, describe, define, what do you know about, information about, information on, more about
  whether: whether, if, is it true that, is it true, true or false
# These also ask from inside a sentence; the others would there be relative pronouns, or plain words.
asks_anywhere: what, where, when, how, how many, how much, how often, which, what year, which year, whom

# The label words that a way of asking says by itself: "when … born" spells out "birth date".
implied: {when: "date, year", where: "place, location, country", how: cause, count: "number, num, count, total"}

# Words that a right reading often has no use for.
light: name, named, call, called, known, famous, notable, located, situated, lie, find, based, belong, considered,
  thing, item, total, list, main, major, current, present, example, get, make, use, used, part, place, happen, occur, exist,
  people, person, kind, type, sort, come, go, know, give, given, hold, include, feature, contain, classified, world, time,
  work, entity, title, individual, set, receive, win, provide, perform, common, popular, primary, take,
  actual, dominant, official, exact, need, bring, accept, become, system, associated, involved, serve, participate,
  operate, represent, practise, practice, act, touch, pass, help, apart, professional, credited, listed,
  prevalent, divided, originate, elected
# Verbs that add nothing to a noun which says the property: "which label released it".
support_verbs: create, produce, release, play, perform, publish, charge, flow, regulate, record, broadcast, specialise
# What may stand before a person's name, with the gender that it gives.
titles:
  m: mr, mister, sir, lord, king, prince, duke, pope, father, brother, emperor
  f: mrs, ms, miss, madam, dame, lady, queen, princess, duchess, sister, empress
  "": dr, doctor, prof, professor, st, saint, pres, president, general, captain, rev, reverend, senator, judge
suffixes: jr, junior, sr, senior
# Relations that say a gender too. The first word of each list is the one that replies use.
relatives:
  m: ["son", "brother", "father, dad", "husband"]
  f: ["daughter", "sister", "mother, mom, mum", "wife"]
# What asks for the present holder of a role.
present: current, currently, present, presently, now, today, nowadays
# The verbs that put a question in the present.
present_tense: is, are, does, do, s, whats, uses, has
# How people shorten a part of a name.
abbreviations: {ny: new york, nyc: new york city, la: los angeles, sf: san francisco, st: saint, mt: mount, ft: fort,
  junior: jr, univ: university, uni: university}
# "What kind of mountain is Hekla" says what Hekla is.
kind_of: kind, kinds, type, types, sort, sorts, style, form, genre
# Arithmetic over many values, and sorting. A list is no answer to these.
aggregates: average, mean, median, sum, combined, total, altogether, sorted, ordered, alphabetical, alphabetically, ascending,
  descending
naming: called, named, titled, entitled
negation: not, t, never, no, without, except, neither, nor, outside, excluding, other than, non
same: same, common, share, shares
# With nothing named, these ask for advice.
advice: should
# How an office passes to the next holder.
leaving_office: died, death, resigned, resignation, abdicated, retired, assassinated
why: why
age: old, age, ago
alive: alive, still living
twice: # a relation, and the words for taking it twice
  children: grandchild, grandchildren, grandson, grandsons, granddaughter, granddaughters, grandkids
  parents: grandparent, grandparents, grandfather, grandmother
# Opinions, commands and predictions, which no graph holds.
out_of_scope: why, shall, will, going to, best, worst, better, worse, favourite, favorite, nicest, coolest, greatest,
  beautiful, prettiest, funniest, overrated, worth, think, opinion, recommend, suggest, prefer, my, your, tomorrow,
  tonight, yesterday, next week, next year, weather, joke, how to, how do i, how can i, translate, turn on, turn off,
  put on, switch on, switch off, how do you, how far, what time is it, the news, how should,
  when should, where should, who should, how much time, near me, around here
# A message that opens with one of these is a command.
commands: sing, play, draw, send, call, order, buy, set, remind, open, close, stop, start, delete, cancel, cook, drive, add, put,
  remove, make, create, reserve, schedule, turn, switch, skip, pause, resume, mute, read, check, change, update, flip, roll,
  purchase, pay, wake, increase, decrease, raise, dim, clean, forget, write
command_endings: []

more: more, greater
less: less, fewer
most: most, maximum, top
least: least, fewest, minimum
comparative_endings: [er]
superlative_endings: [est]
scales: # the adjectives for more of each scale in ../concepts.yml, then for less
  height: ["high, tall, elevated", "low, short"]
  size: ["big, large, great, vast, extensive", "small, tiny, little"]
  length: [long, short]
  width: ["wide, broad", narrow]
  depth: [deep, shallow]
  weight: [heavy, light]
  population: ["populous, populated, inhabited", ""]
  density: ["dense, densely populated", "sparse, sparsely populated"]
  price: ["expensive, costly", cheap]
  wealth: ["rich, wealthy", poor]
  speed: ["fast, quick", slow]
  age: ["old, ancient, eld", "young, new"]
  time: ["late, recent, recently", early]
superlatives: # words that are superlatives by themselves: the scale, and whether they mean more of it
  first: [time, false]
  last: [time, true]
  final: [time, true]

limits: # what comes before a number or a date
  ">": over, above, exceeding, exceed, exceeds, in excess of, beyond, after
  ">=": at least, since, no less than, no fewer than
  "<": under, below, before, prior to
  "<=": at most, up to, until, no more than
  "=": exactly
date_limits: after, since, before, prior to, until
# After one of these, such a limit may be a name: "born before Newton".
dated: born, die, founded, established, built, opened, released, published, made, written
range: between, from
century: century
decade: []
decades: twenties, thirties, forties, fifties, sixties, seventies, eighties, nineties
units:
  length-meter: m, meter, meters, metre, metres
  length-kilometer: km, kilometer, kilometers, kilometre, kilometres
  length-centimeter: cm, centimeter, centimeters, centimetre, centimetres
  length-foot: ft, foot, feet
  length-mile: mi, mile, miles
  area-square-kilometer: km2, sq km, square km, square kilometers, square kilometres
  area-square-meter: m2, square meters, square metres
  area-square-mile: square miles, sq mi
  area-hectare: ha, hectare, hectares
  mass-kilogram: kg, kilo, kilos, kilogram, kilograms
  mass-gram: g, gram, grams
  mass-pound: lb, lbs, pounds
  mass-tonne: ton, tons, tonne, tonnes
  duration-second: seconds
  duration-minute: min, minute, minutes
  duration-hour: h, hour, hours
  length-millimeter: mm, millimeter, millimeters, millimetre, millimetres
  length-inch: inch, inches
  area-square-foot: sq ft, square feet
  area-acre: acre, acres
  volume-milliliter: ml
  volume-centiliter: cl
  volume-liter: liter, liters, litre, litres
  volume-gallon: gallon, gallons
  mass-milligram: mg
  mass-ounce: oz, ounce, ounces
  speed-kilometer-per-hour: km h, kph
  speed-mile-per-hour: mph
  power-watt: watt, watts
  power-kilowatt: kw, kilowatts
  power-megawatt: mw, megawatts
  temperature-celsius: celsius, degrees celsius
  temperature-fahrenheit: fahrenheit, degrees fahrenheit
  currency-USD: dollar, dollars, usd
  currency-EUR: euro, euros, eur

# Two forms of a word match when their lemmas are equal once the first of these endings that fits is rewritten.
endings: {isation: ization, ise: iz, ize: iz, our: or, tre: ter, ing: "", ed: "", ies: y, ss: ss, us: us, s: "", e: ""}
lemmas: {found: found, founded: found, born: born, people: people, left: left, won: win, led: lead, shot: shoot,
  bases: base, media: media, data: data, ground: ground, building: buildings, united: united, species: species,
  broke: break, gone: go, wives: wife}
plural_endings: [s]
# The ending of a word for a person, and that of the English name of their field or creed.
fields: {ologist: ology, grapher: graphy, icist: ics, ician: ics, ist: ism}
ordinal_endings: [st, nd, rd, th]
than: than
participle_endings: [ed, ing]
# What may be stuck to a number: "20k", "the 1920s".
thousands: k
decade_endings: s
# The possessive that follows an apostrophe.
clitic: s
# Words whose capital does not make them names.
always_capital: [I]
# What joins the two nouns of a name, the usual word first.
name_links: of, in, for
