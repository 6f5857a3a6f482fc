# How example questions are worded. The {slots} are those of replies.yml.

questions:
  what is: What is {x}?
  what are: What are {x}?
  who is: Who is {x}?
  who are: Who are {x}?
  describe: Tell me about {x}
  which: Which {things} {condition}?
  how many: How many {things} {condition}?
  size: How many {things} are there?
  check: Is {value} {x}?
  count by: How many {things} are there per {by}?
  average: What is the average {x} of {the_things}?
  average by: What is the average {x} of {things} per {by}?
  columns: Show the {x} and {y} of each {thing}

# Properties that people ask for with a verb, by their noun in replies_properties.yml.
properties:
  birthplace: Where was {x} born?
  date of birth: When was {x} born?
  place of death: Where did {x} die?
  date of death: When did {x} die?
  author: Who wrote {x}?
  director: Who directed {x}?
  founder: Who founded {x}?
  elevation: How high is {x}?
  length: How long is {x}?
  country: Which country is {x} in?
  location: Where is {x}?

# The labels of properties that make dull questions.
dull: '\b(ids?|codes?|keys?|ref|names?|gender|sex|types?|url|homepage|images?|thumbnail|depiction|flag|wiki\w*|subject|same as|details?|descriptions?|password|login|e ?mail|phone|fax|zip|lat(itude)?|long(itude)?|number$|no$)\b'

# A graph that knows most of these is an encyclopaedia, and its examples are about them.
famous: [Peru, Marie Curie, Mount Everest, Victor Hugo, Danube, Pulp Fiction, Japan, Pride and Prejudice, Lisbon,
  Microsoft, Albert Einstein, Mont Blanc, Canada, Eiffel Tower, Nile, Jane Austen]
