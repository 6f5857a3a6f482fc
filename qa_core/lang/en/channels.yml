# What Telegram and Slack need said, beyond the conversation itself.

# Telegram's commands: the line in its menu, and the words that the bot gets in place of the bare command.
commands:
  start: {menu: Say hello, words: hello}
  help: {menu: What you can ask, words: help}
  ask: {menu: Ask a question in a group, words: help}

not_yours: These buttons are for the person who asked. You can ask me your own question.
no_voice: I can't listen to voice notes at the moment. Could you type your question?
not_fetched: I couldn't fetch that voice note. Could you send it again?
working: Looking it up…
first_rows: The first {shown} rows of {total}.
whole_table: The whole table
good: 👍 Good
bad: 👎 Bad
marked: Thank you. That is noted.
unmarked: That answer can no longer be marked.
