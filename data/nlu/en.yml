# Model-written. A message has one of these intents when it consists of nothing but these phrases.
version: "3.1"

nlu:
  - intent: greet
    metadata: {language: en}
    examples: |
      - hello
      - hi
      - hey
      - hiya
      - howdy
      - hello there
      - hi there
      - hey there
      - hi again
      - hello again
      - good morning
      - good afternoon
      - good evening
      - good day
      - greetings
      - yo
      - nice to meet you
      - are you there
      - anyone there
      - is anyone there
      - start

  - intent: how_are_you
    metadata: {language: en}
    examples: |
      - how are you
      - how are you doing
      - how are you today
      - how are you doing today
      - how r u
      - how's it going
      - how is it going
      - how do you do
      - what's up
      - how are things
      - are you ok

  - intent: thank
    metadata: {language: en}
    examples: |
      - thanks
      - thank you
      - thank u
      - thx
      - ty
      - cheers
      - many thanks
      - thanks a lot
      - thanks a bunch
      - thanks so much
      - thanks again
      - thanks anyway
      - thank you very much
      - thank you so much
      - thanks very much
      - thanks for the help
      - thanks for your help
      - thank you for your help
      - thanks for the answer
      - much appreciated
      - I appreciate it
      - that helps
      - that was helpful
      - that's helpful
      - very helpful
      - well done
      - good job

  - intent: acknowledge
    metadata: {language: en}
    examples: |
      - ok
      - okay
      - alright
      - all right
      - I see
      - got it
      - good
      - great
      - that's great
      - cool
      - perfect
      - awesome
      - excellent
      - interesting
      - wow
      - oh
      - ah
      - hmm
      - lol
      - haha
      - so
      - well
      - and
      - please
      - sorry
      - no thanks
      - no thank you
      - never mind
      - causerie
      - bot
      - my friend
      - I have a question
      - can I ask you a question
      - can I ask you something

  - intent: goodbye
    metadata: {language: en}
    examples: |
      - bye
      - goodbye
      - good bye
      - bye bye
      - bye for now
      - see you
      - see ya
      - see you later
      - see you soon
      - see you tomorrow
      - talk to you later
      - good night
      - farewell
      - take care
      - have a nice day
      - have a good day
      - that's all
      - that's all for now
      - that's all for today
      - I have to go
      - gotta go
      - quit
      - exit

  - intent: identity
    metadata: {language: en}
    examples: |
      - who are you
      - who r u
      - what are you
      - who is this
      - what is your name
      - what's your name
      - who am I talking to
      - are you a bot
      - are you a robot
      - are you human
      - are you a human
      - are you a real person
      - are you an AI
      - are you ChatGPT
      - introduce yourself
      - tell me about yourself
      - tell me who you are
      - who made you
      - who created you
      - who built you
      - how do you work

  - intent: help
    metadata: {language: en}
    examples: |
      - help
      - help me
      - I need help
      - I need some help
      - can you help
      - can you help me
      - could you help me
      - what can you do
      - what can you do for me
      - what do you do
      - what do you know
      - what can I ask
      - what can I ask you
      - what should I ask
      - what questions can I ask
      - what kind of questions can I ask
      - what kind of questions can you answer
      - how does this work
      - how does it work
      - how do I use this
      - how can you help me
      - examples
      - give me an example
      - give me examples
      - give me some examples
      - show me examples
      - show me some examples
      - what languages do you speak
      - do you speak English

  - intent: forget
    metadata: {language: en}
    examples: |
      - forget me
      - forget about me
      - forget everything
      - forget our conversation
      - forget this conversation
      - erase my data
      - delete my data
      - erase our conversation
      - delete our conversation
      - start over
      - restart
      - reset

  - intent: more
    metadata: {language: en}
    examples: |
      - more
      - show more
      - show me more
      - give me more
      - more results
      - next
      - next page
      - go on
      - continue
      - show the rest
      - the rest
      - any others

  - intent: sources
    metadata: {language: en}
    examples: |
      - how do you know
      - how do you know that
      - how do you know this
      - source
      - sources
      - what is your source
      - what's your source
      - what are your sources
      - show your sources
      - show me your sources
      - show the sources
      - where did you get that
      - where did you find that
      - where does that come from
      - says who
      - prove it
      - are you sure

  - intent: query
    metadata: {language: en}
    examples: |
      - show the query
      - show me the query
      - show query
      - show your query
      - the query
      - query
      - sparql
      - show the sparql
      - show me the sparql
      - show the sparql query
      - show me the sparql query
      - what was the query
      - what query did you run
      - what query did you use
      - can I see the query

  - intent: wrong
    metadata: {language: en}
    examples: |
      - wrong
      - that's wrong
      - that is wrong
      - no that's wrong
      - it's wrong
      - this is wrong
      - you're wrong
      - you are wrong
      - wrong answer
      - incorrect
      - that's incorrect
      - that's not right
      - that's not true
      - that's not it
      - that's not what I meant
      - that's not what I asked
      - not what I meant
      - try again

  - intent: language
    metadata: {language: en}
    examples: |
      - answer in French
      - answer in English
      - answer me in French
      - answer me in English
      - reply in French
      - reply in English
      - speak French
      - speak English
      - switch to French
      - switch to English
      - answer in my language

  # What must not be taken for small talk. Whatever is not listed above is a question too.
  - intent: question
    metadata: {language: en}
    examples: |
      - Who sang Hello?
      - Hello, who wrote Dune?
      - Thanks, and where was she born?
      - help me find the capital of Peru
      - Who are The Who?
      - Who are U2?
      - What is SPARQL?
      - What is the source of the Nile?
      - Who directed Good Bye Lenin?
      - Thomas More
      - And Spain?
      - the second one
      - 2
