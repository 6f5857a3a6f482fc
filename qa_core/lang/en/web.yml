# The web page's own words.
name: English
tagline: Questions and answers from a knowledge graph
headline: What would you like to know?
lead: Ask in English or in French. Each answer comes from a knowledge graph, and shows how it was found.
try: Example questions
page_language: Language of the page
restart: New conversation
conversation: Conversation
question: Your question
placeholder: Ask a question…
send: Send
you: "You:"
bot: "Causerie:"
waiting: Looking it up…
sources: Sources
retry: Try again

chart_title: "{measure} by {by}"
chart_part: (first {shown} of {total})
table: Table
sort: Sort by {column}
rows: "{first}–{last} of {total}"
previous: Previous rows
next: Next rows
download: Download CSV
names: Names
good: Good answer
bad: Bad answer
marked: Thank you
unmarked: That could not be recorded

unfold: How I read it
words: Words
reading: Reading
query: SPARQL
others: Other readings
confidence: "{percent} confident"
copy: Copy
copied: Copied
copy_by_hand: Selected, press Ctrl+C
role_entity: name
role_class: class
role_property: property
role_value: value
role_operator: operator

record: Ask by voice
recording: Listening… Press the microphone again to send, or Escape to cancel.
recorded: Voice message
heard: Heard
no_speech: Speech recognition is not set up on this server.
no_microphone: No microphone was found.
microphone_refused: The browser refused the microphone. Allow it for this page, then try again.
insecure: The browser offers the microphone only over HTTPS or on localhost.

token_title: This server needs a token
token_lead: Ask whoever runs it. The token is kept in this tab only.
token: Token
token_wrong: The server refused that token.
token_missing: The question was not answered, because the server needs a token.
cancel: Cancel
accept: Continue

too_long: That question is over {limit} characters. Please shorten it.
offline: The server could not be reached.
timeout: The server took too long to reply.
too_many: Too many questions at once. Wait a moment, then try again.
silent: The server sent no reply.
failed: The server could not answer (HTTP {status}).
