# The English words for each word class of ../shapes.yml. Lists are separated by commas. A phrase may be in several.
classes:
  count: how many, number of, numbers of, count, count of, counts of, count the number of, total number of, total count of,
    count the total number of, how often, how many times, number of times, tally of
  amount_of: amount of, quantity of, total of, total amount of
  tally: count, counts, number, total number, total count, frequency, how many, total
  distinct: distinct, different, unique, distinctive, various, kinds of, types of, kind of, type of, different kinds of, different types of,
    distinct kinds of, distinct types of
  each: each, for each, per, every, for every, grouped by, group by, grouped and ordered by, grouped and sorted by, broken down by, for different, in different, of different,
    by each, in each, of each, each of, for each of
  by: by, according to, based on, in terms of
  sort: sort, sorted, order, ordered, rank, ranked, arrange, arranged, in order, in the order, in order of, sorting, ordering
  ordering: order, ordering
  commonest: most common, most commonly, most frequent, most frequently, most often, most popular, commonest, most typical,
    most usual, most used, most times, most number of times, most prevalent, most widespread, majority of, most frequently used,
    most commonly used, most frequently occurring
  rarest: least common, least commonly, least frequent, least frequently, least often, least popular, rarest, least used
  top: top, first
  between: between, from, in the range, in the range of, ranging from, range from
  through: and, to, through, until
  than: than, to
  or_equal: or equal, or equal to, or the same as
  equals: equal to, equals, equal, exactly, precisely
  named: named, called, titled, entitled, name, title, described as, known as, labelled, labeled
  any: any, some, at least one, any of, anyone, one of
  every: all, every, all of, everyone, each, any other, all other, all the other
  word: word, words, letter, letters, substring, string, character, characters, text, phrase, term, prefix, suffix
  not: not, t, never, no, without, except, neither, none, excluding, other than, non, outside, apart from, besides, lack, lacks,
    lacking, except for, cannot
  only: only, just, exclusively, solely, nothing but
  or: or, nor
  and: and, but, as well as, and also, but also, along with, together with, followed by, plus, while
  both: both, either, not only
  same: same
  missing: "null, missing, empty, blank, unknown"
  aged: years old, year old, years of age, years
  that_of: that of, those of
  naming: name, names
  everything: all information, all the information, all info, all the info, all details, all the details, all data, all the data,
    everything, information, info, details, full information, complete information, all columns, every detail
  difference: difference, difference between, difference of, difference in, gap between, gap in
  ratio: ratio, ratio of, ratio between
  minus: minus
  over: divided by
  times: times, multiplied by
  when: when, what date, which date, what day, which day, what time
  where: where
  who: who, whom
  how: how
  request: find, list, show, give, return, display, tell, report, select, get, print, provide, compute, calculate, retrieve, output,
    identify, include, what, which, who, whats, how, name, count, sort, order
# Word classes whose phrases each carry a value.
function:
  sum: total, sum, sum of, total of, combined, overall, summed, cumulative, aggregate, in total, altogether, total sum of,
    total amount of, sum total of, how much
  avg: average, mean, avg, on average, averaged, averages, average of
  max: maximum, max, maximal, peak
  min: minimum, min, minimal
compare:
  ">": over, above, exceeding, exceed, exceeds, in excess of, beyond, upwards of
  ">=": at least, no less than, no fewer than, not less than, not fewer than, not lower than, no lower than, not below, minimum of
  "<": under, below, beneath
  "<=": at most, up to, no more than, not more than, not higher than, no higher than, no greater than, not greater than, not above,
    not exceeding, not exceed, maximum of
  "!=": not equal to, different from, other than
dated:
  ">": after, later than
  ">=": since, on or after, in or after, starting from
  "<": before, prior to, earlier than
  "<=": until, on or before, in or before, no later than, up to
or_more:
  ">=": or more, or above, or higher, or greater, or over, or older, or later, or after, and above, and over, or larger, or longer
  "<=": or less, or fewer, or below, or lower, or under, or younger, or earlier, or before, and below, and under, or smaller
calendar: # how many characters of a date each keeps
  4: year, years
  7: month, months
several: # a phrase, as the least count that it stands for
  1: at least once, at least one time
  2: more than once, multiple, several, at least twice, repeatedly, more than one time
text:
  contains: contain, contains, containing, contained, include, includes, including, included, mention, mentions, mentioning, like,
    matching, involving
  starts: start with, starts with, starting with, started with, begin with, begins with, beginning with, start from, starts from
  ends: end with, ends with, ending with, ended with, end in, ends in, ending in
direction:
  ascending: ascending, increasing, asc, alphabetical, alphabetically, alphabetic, lexicographic, lexicographical,
    lexicographically, chronological, chronologically, ascending alphabetical, ascending lexicographic, ascendingly, a to z,
    low to high, lowest to highest, smallest to largest, small to large, least to most, least to greatest, fewest to most,
    earliest to latest, oldest to newest, old to new, cheapest first, lowest first, smallest first, earliest first
  descending: descending, decreasing, desc, reverse alphabetical, reverse alphabetically, reversed alphabetical, reverse,
    reverse lexicographic, reverse lexicographical, reversed lexicographical, descending alphabetical, descendingly, z to a,
    reverse chronological, high to low, highest to lowest, largest to smallest, large to small, most to least,
    greatest to least, most to fewest, latest to earliest, newest to oldest, new to old, highest first, largest first, latest first
best: # superlatives that words.yml lacks: more, or less
  more: best, top, maximum, max, maximal, leading, most highly
  less: worst, bottom, minimum, min, minimal, most poorly, poorest

# The classes that a reading must use. Their words change the answer.
operators: count, commonest, rarest, not, compare, dated, or_more, several, best, function, direction, text, difference, ratio, minus,
  over, same, number, date

# Whether a noun may qualify the one after it.
compounds: true
# The possessive that opens a clause.
whose: whose

# Words that cannot change a table.
idle: find, list, listed, show, give, return, display, tell, report, select, get, print, provide, compute, calculate, retrieve,
  output, identify, include, please, exist, existing, available, record, recorded, database, table, data, entry, row, result,
  value, information, info, corresponding, correspond, respective, respectively, associated, related, belong, involved, located,
  based, currently, current, known, possible, individual, particular, specific, given, following, made, make, use, used, hold, held,
  appear, occur, come, go, take, get, offer, receive, know, want, need, like, look, see, one, kind, type, time, amount, level, sort,
  order, place, whole, entire, overall, full, exact, actual, present, stored, registered, system, thing, item, instance, case,
  our, my, along, much, many, together, combined, across, ever, once, called, named, number, total, due, charge, responsible, part,
  complete, person, people, far, origin, successfully, separately, previously

# Words for a value that tables hold as a code.
codes:
  female: [female, females, woman, women, girl, girls, lady, ladies, f]
  male: [male, males, man, men, boy, boys, m]

# What makes a word read as a verb: the endings of a participle, and the kinds of word that only a noun follows.
verb_forms: [ing, ed]
