# What is said when there is more than one graph to ask.

from: "From {graph}: {text}"
starter: the starter graph

# In a terminal. A service is chosen by its initial.
offer: >-
  I can ask a public service, which will see this question and any other that the starter graph lacks.
  Press w for Wikidata, d for DBpedia, or any other key to send nothing.
refused: Nothing was sent, and I will not ask again in this conversation.
asking: Asking {graph}. The first time, reading its vocabulary may take a minute.
keep: Use {graph} next time too? Press y for yes, or any other key for no.
keep_keys: 'y'
kept: Kept in {path}. Delete that file to undo it.
using: What the starter graph lacks is sent to {graph}, as you chose. Delete {path} to undo it.
