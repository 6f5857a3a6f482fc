# The patterns that cut a question into its parts. They are written over word classes, so every language shares them.
#
# A word class is one of:
#   class, field, join, value   words that name such a thing in the graph
#   number, ordinal, date, period, quote, plain (any one word)
#   a class of <language>/cues.yml, or a kind of function word of <language>/words.yml
#   a phrase that the patterns below give: noun, measure, operand
# "a|b" is either, "a?" is optional, and "slot=a" keeps what matched. Articles, auxiliaries and "to be" may stand anywhere.
# `gives` is the kind of part, `set` fills a slot with a constant, and `weight` is where fitting starts.
# Examples and rejects are read against tests/data/library.ttl, and run as tests.

# Phrases that other patterns are made of
- name: noun
  gives: noun
  match: distinct=distinct? target=class|field|value
  examples: [different authors, auteurs]
- name: noun_distinct_after
  gives: noun
  match: target=class|field distinct=distinct
  examples: [genres différents]
- name: noun_modified
  gives: noun
  match: distinct=distinct? modifier=value|class target=class|field
  weight: -0.5
  examples: [poetry books]
- name: noun_any_adjective
  gives: noun
  match: idle target=class|field
  weight: -0.5
  examples: [existing books]

- name: measure_field
  gives: measure
  match: target=field
  examples: [price, prix]
  rejects: [books]
- name: measure_total
  gives: measure
  match: function=function count|of? modifier=value|class? target=field
  weight: 1.5
  examples: [average price, total number of pages, moyenne des prix]
  rejects: [average title]
- name: measure_total_after
  gives: measure
  match: target=field function=function
  weight: 0.8
  examples: [prix moyen, price on average]
- name: measure_extreme
  gives: measure
  match: function=best count|of? modifier=value? target=field
  weight: 0.3
  examples: [highest price, largest number of pages]
- name: measure_extreme_after
  gives: measure
  match: target=field function=best
  weight: 0.3
  examples: [prix le plus élevé]
- name: measure_count
  gives: measure
  match: count of? noun
  set: {function: count}
  weight: 1.5
  examples: [number of books, how many different genres, combien de livres]
- name: measure_amount_of
  gives: measure
  match: amount_of noun
  set: {function: count}
  weight: -0.5
  examples: [amount of books, total de livres]
- name: measure_count_after
  gives: measure
  match: noun tally
  set: {function: count}
  weight: -0.5
  examples: [loan count]
- name: measure_total_of_counts
  gives: measure
  match: function=function|best count target=class
  set: {counts: true}
  weight: 0.5
  examples: [average number of books]
- name: measure_mean_of_counts_after
  gives: measure
  match: tally function=function of target=class
  set: {counts: true}
  weight: 1.0
  examples: [nombre moyen de livres]
- name: measure_total_of_amount_after
  gives: measure
  match: tally function=function of target=field
  weight: 1.5
  examples: [nombre moyen de pages]
- name: measure_difference
  gives: measure
  match: difference target=field through second=field
  set: {sign: "-"}
  weight: 2.0
  examples: [difference between the price and the deposit, écart entre le prix et la caution]
- name: measure_minus
  gives: measure
  match: function=function? of? target=field minus second=field
  set: {sign: "-"}
  weight: 2.0
  examples: [price minus deposit]
- name: measure_ratio
  gives: measure
  match: ratio target=field through|over second=field
  set: {sign: /}
  weight: 2.0
  examples: [ratio of price to pages, rapport entre le prix et les pages]
- name: measure_divided
  gives: measure
  match: function=function? of? target=field over second=field
  set: {sign: /}
  weight: 2.0
  examples: [price divided by pages]
- name: measure_product
  gives: measure
  match: function=function? of? target=field times second=field
  set: {sign: "*"}
  weight: 2.0
  examples: [price times pages]
- name: measure_sum_of_two
  gives: measure
  match: sum of? target=field through second=field
  set: {sign: +}
  weight: 0.3
  examples: [sum of price and deposit]

- name: operand_constant
  gives: operand
  match: operand=number|date
  examples: ["300", 3 May 2021]
- name: operand_total
  gives: operand
  match: that_of? function=function|best count|of? target=field?
  weight: 1.0
  examples: [average, lowest price, moyenne]
- name: operand_total_after
  gives: operand
  match: target=field function=function|best
  weight: 1.0
  examples: [prix moyen]
- name: operand_any
  gives: operand
  match: that_of|field? of? function=any|every
  examples: [any, tous]
- name: operand_field
  gives: operand
  match: idle? target=field
  weight: -0.8
  examples: [deposit]
- name: operand_described
  gives: operand
  match: that_of|field? of? class
  set: {function: every}
  weight: -0.5
  examples: [that of the book]
- name: operand_named
  gives: operand
  match: that_of|field? of? class? named? rival=value
  examples: [Salt Winter]

# What is asked for
- name: column
  gives: column
  match: measure
  weight: 0.5
  examples: [title, average price, nombre de livres]
- name: column_join
  gives: column
  match: target=join
  examples: [mentor]
- name: column_name_of
  gives: column
  match: naming of distinct? target=field
  examples: [names of the genres, nom du genre]
- name: column_function_alone
  gives: column
  match: function=function|best
  weight: -0.7
  examples: [minimum, moyen]
- name: column_count_alone
  gives: column
  match: tally|count
  set: {function: count}
  weight: -1.5
  examples: [count, combien]
- name: column_scale
  gives: column
  match: how scale=adjective
  weight: 0.5
  examples: [how expensive]
- name: column_gap
  gives: column
  match: difference of|in? target=field
  set: {function: gap}
  weight: 1.0
  examples: [difference in price, écart de prix]
- name: column_quotient
  gives: column
  match: ratio of|in? target=field
  set: {function: quotient}
  weight: 1.0
  examples: [ratio of the prices]
- name: column_everything
  gives: column
  match: everything
  set: {function: everything}
  weight: -0.7
  examples: [all information, toutes les informations]
- name: thing
  gives: thing
  match: target=class
  examples: [books, livres]
- name: thing_of_a_kind
  gives: thing
  match: target=value
  weight: -1.0
  examples: [poetry]

# What is only spoken of
- name: mention
  gives: mention
  match: target=class
  examples: [authors, auteurs]
- name: mention_join
  gives: mention
  match: target=join
  examples: [mentor]
- name: echo
  gives: echo
  match: target=field
  weight: -0.7
  examples: [deposit]

# Conditions
- name: value
  gives: condition
  match: named? operand=value
  examples: [Poetry, called Salt Winter]
- name: field_value
  gives: condition
  match: target=field|join relative? denied=not? equals|named|preposition|of|in|to|with|by|have? operand=value
  weight: 0.7
  examples: [genre is Poetry, genre Poetry, genre is not Poetry]
  rejects: [title is Poetry]
- name: value_field
  gives: condition
  match: operand=value in|preposition? target=field|join
  weight: 0.7
  examples: [Poetry genre, Poetry as their genre]
- name: class_value
  gives: condition
  match: target=class relative|with? named|of? operand=value
  weight: 0.3
  examples: [book called Salt Winter, livre intitulé Salt Winter]
- name: value_class
  gives: condition
  match: operand=value target=class
  weight: 0.3
  examples: [Harbour library]
- name: field_unknown_value
  gives: condition
  match: target=field equals|named|of? operand=quote
  weight: -3.0
  examples: ['genre "Western"']
- name: field_number
  gives: condition
  match: target=field relative? denied=not? equals|of|in|to|preposition|with? tally? operand=number|date|period
  weight: 0.7
  examples: [price of 12, prix égal à 12]
- name: class_number
  gives: condition
  match: key=class with? tally? operand=number
  examples: [member 3]
- name: number_field
  gives: condition
  match: equals|only? operand=number|ordinal target=field
  weight: 0.3
  examples: [120 pages]
- name: number_things
  gives: condition
  match: equals|only? operand=number noun
  set: {function: count}
  weight: -0.5
  examples: [exactly 2 books, exactement deux livres]
- name: at_a_date
  gives: condition
  match: operand=date|period
  set: {scale: time}
  examples: ["2019", the 1990s]
- name: bound_after_measure
  gives: condition
  match: measure relative|of|in? denied=not? idle? relation=compare|dated equal=or_equal? than=than? equal=or_equal? operand
  weight: 1.5
  examples: [price is above 20, price higher than the average, prix supérieur ou égal à 20, number of books is at least 2]
- name: bound_after_number
  gives: condition
  match: measure relative|of? operand=number|date relation=or_more
  weight: 1.5
  examples: [price of 20 or more, prix de 20 ou plus]
- name: bound_before_noun
  gives: condition
  match: relation=compare equal=or_equal? than=than? equal=or_equal? operand=number of|in? count? noun
  set: {function: count}
  weight: 1.5
  examples: [more than 300 pages, at least two books, plus de 300 pages, au moins deux livres]
- name: bound_after_things
  gives: condition
  match: target=class relation=compare equal=or_equal? than equal=or_equal? operand=number
  set: {function: count}
  weight: 0.3
  examples: [loans greater than 2]
- name: bound_on_times
  gives: condition
  match: relation=compare|equals than? operand=number times
  set: {function: count}
  weight: 2.0
  examples: [more than 2 times, au moins deux fois]
- name: bound_before_total
  gives: condition
  match: relation=compare than? operand=number of|in? function=function target=field
  weight: 1.5
  examples: [more than 300 total pages]
- name: bound_inside_noun
  gives: condition
  match: operand=number relation=or_more noun
  set: {function: count}
  weight: 1.5
  examples: [two or more books]
- name: bound_past_noun
  gives: condition
  match: operand=number noun relation=or_more
  set: {function: count}
  weight: 1.5
  examples: [300 pages or more, deux livres ou plus]
- name: bound_around_noun
  gives: condition
  match: relation=compare count|of? noun than=than operand
  set: {function: count}
  weight: 1.5
  examples: [more pages than Salt Winter, a higher price than the average, plus de pages que la moyenne]
- name: bound_alone
  gives: condition
  match: relation=compare|dated equal=or_equal? than=than? equal=or_equal? operand
  examples: [cheaper than 10, after 2015, moins cher que la moyenne]
- name: bound_on_some_amount
  gives: condition
  match: relation=compare equal=or_equal? than=than? equal=or_equal? operand=number
  set: {scale: any}
  weight: -0.5
  examples: [under 10, moins de 10]
- name: bound_on_age
  gives: condition
  match: relation=compare? than? operand=number aged relation=or_more?
  set: {scale: age}
  weight: 1.0
  examples: [more than 40 years old, plus de 40 ans]
- name: bound_before_field
  gives: condition
  match: relation=dated|compare target=field of? operand=number|date
  weight: 1.5
  examples: [before the year 2010, avant l'année 2010]
- name: bound_alone_after
  gives: condition
  match: operand=number|date relation=or_more
  examples: [2015 or later]
- name: bound_several
  gives: condition
  match: operand=several noun?
  set: {function: count, relation: ">="}
  weight: 0.5
  examples: [several books, plusieurs livres, more than once]
- name: range_after_measure
  gives: condition
  match: measure relative|of|in? denied=not? between operand=number|date through upper=number|date
  weight: 2.5
  examples: [price between 10 and 20, prix entre 10 et 20]
- name: range_before_noun
  gives: condition
  match: between operand=number through upper=number noun
  set: {function: count}
  weight: 2.5
  examples: [between 100 and 200 pages]
- name: range_alone
  gives: condition
  match: between operand=number|date through upper=number|date
  weight: 1.5
  examples: [between 2010 and 2015, de 2010 à 2015]
- name: number_again
  gives: condition
  match: operand=number
  set: {scale: again}
  weight: -1.0
  examples: ["12"]
- name: same_as
  gives: condition
  match: same target=field|join|class preposition|than|with class? named? rival=value
  weight: 2.0
  examples: [same genre as Salt Winter, même genre que Salt Winter]
- name: same_as_described
  gives: condition
  match: same target=field|join|class preposition|than|with any|every? class
  set: {compared: {function: same}}
  weight: 2.0
  examples: [same genre as the book]
- name: field_missing
  gives: condition
  match: target=field relative? denied=not? missing
  set: {relation: missing}
  weight: 2.0
  examples: [deposit is null, deposit is not null]
- name: text_after_field
  gives: condition
  match: target=field relative? denied=not? relation=text denied=not? word? operand=quote|plain
  weight: 2.0
  examples: ['title contains "salt"', title starting with the letter S, titre commence par S]
- name: text_has_word
  gives: condition
  match: target=field relative? denied=not? have|with word operand=quote|plain
  set: {relation: contains}
  weight: 2.0
  examples: [title has the word salt]
- name: text_before_field
  gives: condition
  match: relation=text? word? operand=quote in target=field
  weight: -0.5
  examples: ['the word "salt" in their title', '"salt" dans le titre']
- name: text_word_before_field
  gives: condition
  match: relation=text? word operand=plain in target=field
  weight: 1.0
  examples: [the letter z in their title]
- name: text_alone
  gives: condition
  match: relation=text word? operand=quote
  set: {scale: text}
  examples: ['contain the word "salt"']
- name: text_word_alone
  gives: condition
  match: relation=text word operand=plain
  set: {scale: text}
  examples: [start with the letter S]
- name: flag
  gives: condition
  match: flag=field
  weight: 0.3
  examples: [illustrated]
  rejects: [title]

# Groups, order and ranks
- name: group
  gives: group
  match: each of? distinct? modifier=value? target=class|field|join
  weight: 1.2
  examples: [for each author, per genre, par genre]
- name: group_by_calendar
  gives: group
  match: each|by calendar=calendar of? target=field?
  weight: 1.5
  examples: [per month, par mois]
- name: group_by
  gives: group
  match: by target=class|field|join
  weight: -0.7
  examples: [by genre]
- name: order_by
  gives: order
  match: sort class? in|by? direction=direction? ordering? by|of|in|preposition? direction=direction? ordering? of? measure
  weight: 2.0
  examples: [sorted by price, ordered by descending price, triés par prix]
- name: order_of
  gives: order
  match: sort? in|by? direction=direction ordering? by|of|preposition? measure
  weight: 2.0
  examples: [in descending order of price]
- name: order_plain_by
  gives: order
  match: by measure
  weight: -1.5
  examples: [by price]
- name: order_by_directed
  gives: order
  match: by measure direction=direction
  weight: 2.5
  examples: [par prix décroissant, by price descending]
- name: order_direction
  gives: direction
  match: sort? in|by|from? direction=direction ordering?
  weight: 1.0
  examples: [in alphabetical order, par ordre décroissant, from high to low]
- name: order_from_to
  gives: direction
  match: between direction=best through best
  weight: 2.0
  examples: [from the highest to the lowest]
- name: order_by_count
  gives: order
  match: sort? in|by? direction=direction? ordering? by|of direction=direction? tally
  set: {function: count}
  examples: [ordered by descending count]
- name: rank_by_measure
  gives: rank
  match: best=best of? measure
  weight: 1.0
  examples: [highest price, largest number of books, lowest average price]
- name: rank_after_measure
  gives: rank
  match: measure best=best
  weight: 0.5
  examples: [prix le plus élevé, price is the highest]
- name: rank_by_count
  gives: rank
  match: best=most of? noun
  set: {function: count}
  weight: 1.0
  examples: [most books, fewest pages, le plus de livres]
- name: rank_top_values
  gives: rank
  match: best=top limit=number target=field
  weight: 1.5
  examples: [top 3 prices]
- name: rank_by_scale
  gives: rank
  match: best=best
  examples: [cheapest, le plus cher]
- name: rank_commonest
  gives: rank
  match: best=commonest|rarest
  set: {function: count}
  weight: 1.5
  examples: [most common, le plus fréquent]
- name: rank_most
  gives: rank
  match: best=most tally?
  set: {function: count}
  weight: -1.0
  examples: [the most]
- name: limit_top
  gives: limit
  match: top limit=number
  weight: 1.5
  examples: [top 3]
- name: limit_top_after
  gives: limit
  match: limit=number top
  weight: 1.5
  examples: [3 premiers]
- name: limit
  gives: limit
  match: limit=number|ordinal
  weight: -1.0
  examples: [three, second]

# Words that join conditions
- {name: not, gives: not, match: not, examples: [never, sans]}
- {name: only, gives: only, match: only, weight: 0.5, examples: [only, uniquement]}
- {name: or, gives: or, match: or, weight: 0.3, examples: [or, ou]}
