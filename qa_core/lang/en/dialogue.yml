# The words of a conversation. Each entry under `words` is a list of regular expressions,
# matched as whole words against the message in lower case and without accents. The wordings of intents are in intents.yml.
words:
  # May come before or after a message, and say nothing.
  asides: ["ok(?:ay)?", "thanks?(?: you| a lot)?", thx, great, cool, nice, good, right, wow, oh, ah, "h?u?m+", uh, so, well,
           now, please, i see, interesting, sorry, "(?:can|could|would) you"]
  # "And Spain?"
  openers: ["(?:and |but )?(?:what|how) about", "(?:and )?(?:the )?same (?:question |thing )?(?:for|with|about)",
            "(?:no,? )?i meant?", and, but]
  # May follow a question word that stands alone: "When was that?"
  tails: ["(?:is|was) (?:that|this)", exactly, "(?:are|is) there", in all]
  closers: [then, instead, too]
  articles: [the, "an?"]
  conjunctions: [and, "(?<=\\w )when", before, after]
  # Joins a second question to the first.
  second_question: ["and(?= (?:when|where|how|in (?:what|which) year|what(?:'s| is| are| was| were))\\b)"]
  # Between a noun and a possessive that refers to it: "Which country has its capital in Dakar?"
  having: [has, have, had, with, as]
  prepositions: [in, of, for, by, from, at, "on", to, with, about, than, after, before, since, between]
  # Where a pronoun stands for nothing.
  idioms: ["(?:is|are|was|were|has|have)(?:n't)? there(?! ?[?.!]* ?$)", "there(?:'s| is| are| was| were| has| have)",
           "how many .* (?:is|are|was|were) there", "is it (?:true|correct|right|the case|possible)",
           "it (?:is|was) (?:that|who)", "(?:is|was) it (?:that|who)", "(?:time|day|year) is it",
           "(?:do|did) they (?:speak|use|call|pay)(?= .*\\b(?:in|at) \\w)"]
  any_language: [my language, "automatic(?:ally)?", any language]
  # Before the number or the name that picks a choice.
  picking: [the one, "i meant?", number, option, choice, "no"]
  ones: [one, choice, option]
  # Before a name that was asked for: "It's Peru".
  naming: ["it'?s", "that of", "i meant?"]
  definite: [the]
  # Around what a correction puts forward, and before what it rejects: "No wait, not Peru, Chile".
  correcting: ["no(?:pe)?", nah, wait, "w?h?oops", actually, "(?:or )?rather", instead, my bad, my mistake, typo, correction,
               scratch that, "make (?:that|it)", i said, "(?:what )?i (?:actually )?(?:meant?|wanted)(?: to say| was)?",
               "i(?: was|'m| am) (?:talking|asking|thinking|referring) (?:about|of|to)"]
  rejecting: ["(?:no )?not"]

  # Follow-ups on a list or a table.
  the_list: ["(?:all of )?them(?: all)?", "it(?: all)?", "all", these, those, that, this, their, everything, "the (?:list|table|results|rows|lot)"]
  sorting: ["(?:re-?)?(?:sort|order|rank|arrange)(?:ed)?"]
  ranking: ["rank(?:ed)?"]
  sort_by: [by, "on", according to]
  # One of these makes a direction, said alone, a request to sort.
  ordering: ["first(?= ?$)", order, "(?:as|de)cending", descending, alphabetically, reversed?, from, "(?:other|opposite) way"]
  descending: ["(?:in )?(?:descending|decreasing)(?: order)?", desc, "(?:from )?high to low", "(?:from )?z to a"]
  ascending: ["(?:in )?(?:ascending|increasing|chronological)(?: order)?", asc, "(?:from )?low to high"]
  reversed: ["(?:in )?reversed?(?: the)?(?: order)?", "the (?:other|opposite) way(?: a?round)?"]
  alphabetical: ["(?:in )?alphabetical(?:ly)?(?: order)?", "(?:their )?names?", "(?:from )?(?:a to z|z to a)"]
  at_the_top: ["first(?= ?$)", "(?:at the|on) top"]
  narrowing: ["(?:show|give|list)(?: me)?(?= only| just)", only, just, keep, "filter(?: to| on| by)?", "(?:narrow|limit|restrict)(?: it| them)?(?: down)? to"]
  dropping: [remove, drop, exclude, "(?:take|leave) out", without, except, minus]
  those: ["(?:the )?ones", those]
  top: [top, first]
  adding: ["add(?: in)?", include, "(?:also |and )(?:show|give|display|list)(?: me)?", "(?:show|give|display|list)(?: me)?(?= their| also| .* (?:too|as well)$)",
           "(?:along |together )?with", plus, "(?:what (?:are|is) )?their"]
  as_well: [too, as well, also]
  a_column: ["(?:an?|another|the) column(?: for| with| of)?", column]
  listing: [",", and]
  asking_total: ["what(?:'?s| is| does| do)", "how much(?: is| does| do)?", "(?:give|show|tell)(?: me)?", "(?:calculate|compute)", the, of, for, "(?:that|it) (?:make|come to)"]

  # "Compare A and B by area".
  comparing: ["compar(?:e[ds]?|ison)", vs, versus, "differences? between"]
  difference: ["differences?"]
  opening_comparison: ["how (?:do|does)(?= .* compare)", compare, "(?:a )?comparison(?: of| between)?", "(?:what(?:'?s| is| are) )?(?:the )?differences? between"]
  compared_with: [",", and, "(?:compared? )?(?:with|to)", against, "vs\\.?", versus]
  compared_by: ["by", in terms of, "compare(?=$)"]
  both: ["(?:the )?two", both]
  it: [it]

# Signs for the intent classifier: how a question opens, and the words for the two who talk.
question_words: [what, whats, who, which, where, when, how, is, are, was, were, does, did, do, name, list]
speakers: [i, me, my, mine, you, your, yours, yourself, u]
# A message with one of these, other than in politeness, is about the bot and not about the graph.
addressee: [you, your, yours, yourself, u]

languages:
  en: [english]
  fr: [french]

# The words for each place in a list, -1 being the last. A cardinal only picks a choice.
ordinals: {1: [first, 1st, former], 2: [second, 2nd], 3: [third, 3rd], 4: [fourth, 4th], 5: [fifth, 5th], 6: [sixth, 6th],
           7: [seventh, 7th], 8: [eighth, 8th], 9: [ninth, 9th], 10: [tenth, 10th], -1: [last, latter]}
cardinals: {1: [one], 2: [two], 3: [three], 4: [four]}

# The first of each is the one that is stored.
functions:
  avg: [average, mean, avg]
  min: [minimum, min]
  max: [maximum, max]
  count: [count]
  sum: [total, "add(?: it| them| that| those| these)?(?: all)? (?:up|together)", "sum(?: it| them| that)?(?: all)?(?: up)?", in all, altogether, combined]

# How a condition on a list is put to the engine.
narrowed: "which {things} {condition}"

# `is` says what a pronoun may stand for: a person, a thing (not a person), a place, or any.
# `bound` may stand for a noun earlier in its own sentence; `doubles` may announce a subject that comes later.
pronouns:
  - {words: [he, him, "(?:this|that) (?:man|guy)"], is: person, gender: m}
  - {words: [his], is: person, gender: m, possessive: true, bound: true}
  - {words: [she, "her(?= ?\\??$)", "(?:this|that) woman"], is: person, gender: f}
  - {words: ["hers?"], is: person, gender: f, possessive: true, bound: true}
  - {words: ["(?:this|that) person"], is: person}
  - {words: [it, "(?:this|that) one", "(?<=is )that(?= ?\\??$)", "(?<=was )that(?= ?\\??$)"], is: thing}
  - {words: [its], is: thing, possessive: true, bound: true}
  - {words: [they, them, "(?:these|those)(?= ?\\??$)"], is: any, plural: true}
  - {words: [their], is: any, plural: true, possessive: true, bound: true}
  - {words: [there, "(?:this|that) (?:place|city|town|country|state)"], is: place}
  - {words: ["(?:this|that) (?:book|novel|film|movie|game|band|river|mountain|lake|company|university|school|album|battle)"], is: thing}

# Words that ask about a part of the last list, and what they become once its class is known.
partitives:
  "which (?:ones? )?of (?:them|these|those)|which ones?(?! of)": "which {things}"
  "how many of (?:them|these|those)": "how many {things}"
# "Which one is bigger?" is asked again with the names: "Which is bigger, Peru or Chile?".
alternatives: {which: "which", or: "or"}

# Words that tell the gender of the person asked for: after "Who is his wife?", "he" is not the answer.
genders:
  f: [wife, mother, daughter, sister, queen, actress]
  m: [husband, father, son, brother, king]

# "And when?" puts one of these in the place of another. The first of each is the one that is written.
interrogatives:
  when: [when, "(?:in )?(?:what|which) year", "(?:on )?(?:what|which) (?:date|day)"]
  where: [where]
  how_many: [how many]
  who: [who, by whom]
  which: [which, which ones, what, "list(?: them)?"]

# The last subject goes after this: "the currency" gives "the currency of France".
of_subject: "{fragment} of"

replies:
  listening: "What else would you like to know?"
  too_many: "“{words}” would stand for too many things. Could you name one of them?"
  no_question: "I have no answer to go back to yet. Ask me a question first."
  not_followed: "I can't tell how “{words}” fits your last question. Could you ask the whole question?"
  which: "Which do you mean?"
  no_such_choice: "Please pick a number from 1 to {count}, or ask another question."
  page: "{first} to {last} of {total}: {items}."
  comma: ", "
  semicolon: "; "
  no_more: "That's all I have."
  more_button: More
  query: "This is the query that I ran:"
  query_spoken: "The query is in my written reply."
  no_query: "I ran no query for that question."
  facts: "The graph states:"
  facts_of_some: "For {count} of the {total} answers, the graph states:"
  facts_instead: "The graph does not state that. It states:"
  no_facts: "The graph holds no fact that says so."
  described: "It comes from what the graph holds about {name}."
  next_reading: "Sorry. Here is another way to read your question."
  no_other_reading: "Sorry. I see no other way to read that question. The graph itself may be wrong: ask “How do you know?” to see the facts that I used."
  rephrase: "Sorry. Could you put the question another way?"
  language_fixed: "All right, I'll answer in English from now on."
  language_free: "All right, I'll answer in the language of each question."
  language_unknown: "I can answer in English or in French."
  who: "Who or what do you mean by “{words}”?"
  of_what: "{words} of what?"
  of_whom: "{words} of whom?"
  cancelled: "All right. What would you like to know?"
  no_such_item: "The list has only {words}."
  no_list: "I have no list to work on yet. Ask me for one first."
  too_refined: "That list has been changed too many times. Could you ask for it again, in one question?"
  cannot_sort: "I can't tell what to sort by in “{words}”. Name something that the graph holds about these."
  cannot_narrow: "I can't tell how “{words}” narrows the list. Name what to look at, and its value."
  cannot_add: "The graph holds nothing about these that matches “{words}”."
  cannot_total: "I don't know which number to work on. Name it, or add it to the list first."
  cannot_compare: "I don't know what “{words}” is, so I can't compare it."
  compare_what: "Name from 2 to 20 things to compare."
  nothing_shared: "The graph holds no facts of the same kind about these."
  help_ask: "Ask me for a fact, a list, a count, a table, or a yes or no."
  help_example: "Ask me for a fact, a list, a count, a table, or a yes or no, such as “{example}”"
  help: |-
    Then you can follow up (“the second one”, “sort them by…”, “compare them”), or say “more”, “how do you know?”, “show the query” or “that's wrong”.
    “Answer in French” fixes the language, and “forget me” erases our conversation.
  # For `Dialogue` used alone. Rasa says the responses of domain.yml instead.
  inviting: "Hello! What would you like to know?"
  identity: "I'm Causerie, a program that answers questions from a knowledge graph."
  goodbye: "Goodbye!"
  forgotten: "I have erased our conversation."
