# The recogniser that is fetched by default, and what the bot says about listening.
vosk_model: vosk-model-small-fr-0.22

not_caught: Je n'ai pas bien entendu. Pouvez-vous répéter ?
heard: "J'ai entendu : {text}"
listening: J'écoute… (Ctrl-C pour arrêter)
busy: J'ai trop d'enregistrements à écouter pour l'instant. Réessayez dans un moment, ou tapez votre question.
refused:
  empty: L'enregistrement est vide.
  not_audio: Ce n'est pas un fichier audio que je sais lire. Utilisez WAV, FLAC, MP3, M4A, Ogg/Opus ou WebM.
  too_long: L'enregistrement dure plus de {seconds} secondes. Posez une question à la fois.
  too_big: L'enregistrement dépasse {megabytes} Mo.
