# What Telegram and Slack need said, beyond the conversation itself.

# Telegram's commands: the line in its menu, and the words that the bot gets in place of the bare command.
commands:
  start: {menu: Dire bonjour, words: bonjour}
  help: {menu: Ce que vous pouvez demander, words: aide}
  ask: {menu: Poser une question dans un groupe, words: aide}

not_yours: Ces boutons sont réservés à la personne qui a posé la question. Vous pouvez me poser la vôtre.
no_voice: Je ne peux pas écouter les messages vocaux pour le moment. Pouvez-vous écrire votre question ?
not_fetched: Je n’ai pas pu récupérer ce message vocal. Pouvez-vous le renvoyer ?
working: Je cherche…
first_rows: Les {shown} premières lignes sur {total}.
whole_table: Le tableau entier
good: 👍 Juste
bad: 👎 Faux
marked: Merci, c’est noté.
unmarked: Cette réponse ne peut plus être notée.
