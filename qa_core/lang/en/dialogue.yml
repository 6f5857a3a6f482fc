# The words of a conversation. Each entry under `words` is a list of regular expressions,
# matched as whole words against the message in lower case and without accents.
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
  # Requests about the conversation itself.
  more: ["(?:show |give |tell )?(?:me )?(?:some )?more(?: results| answers)?", "next(?: page| ones)?", go on, continue,
         "(?:show (?:me )?)?the (?:rest|others)", "(?:who|what) else", any others]
  sources: ["how do you know(?: that| this)?", "(?:what(?:'?s| is| are) |show (?:me )?)?(?:your |the )?sources?", says who,
            prove it, why, are you sure, "where did you (?:get|find) (?:that|this|it)"]
  query: ["(?:show |give )?(?:me )?(?:the |your )?(?:sparql(?: query)?|query)"]
  wrong: ["(?:no,? )?(?:that'?s |that is |it'?s |this is |you'?re |you are )?(?:wrong|incorrect|not right|not it|not what i (?:meant|asked))",
          try again, the other one]
  language: ["(?:(?:answer|reply|respond|speak|talk|write|switch)(?: to me| me)? )?(?:in |to )(?:english|french|my language)(?: from now on)?",
             "speak (?:english|french)"]
  any_language: [my language, "automatic(?:ally)?", any language]
  # Before the number or the name that picks a choice.
  picking: [the one, "i meant?", number, option, choice, "no"]
  ones: [one, choice, option]
  neither: [neither, "none(?: of (?:them|these|those))?"]

languages:
  en: [english]
  fr: [french]

ordinals: [[first, 1st, one], [second, 2nd, two], [third, 3rd, three], [fourth, 4th, four]]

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
  who: "I don't know who or what “{words}” refers to. Could you ask again with the name?"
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
