# The web page's own words.
name: Français
tagline: Questions et réponses tirées d’un graphe de connaissances
headline: Que voulez-vous savoir ?
lead: Posez votre question en français ou en anglais. Chaque réponse vient d’un graphe de connaissances, et montre comment elle a été trouvée.
try: Exemples de questions
page_language: Langue de la page
restart: Nouvelle conversation
conversation: Conversation
question: Votre question
placeholder: Posez une question…
send: Envoyer
you: "Vous :"
bot: "Causerie :"
waiting: Je cherche…
sources: Sources
retry: Réessayer

chart_title: "{measure} par {by}"
chart_part: ({shown} premiers sur {total})
table: Tableau
sort: Trier par {column}
rows: "{first}–{last} sur {total}"
previous: Lignes précédentes
next: Lignes suivantes
download: Télécharger en CSV
names: Noms
good: Bonne réponse
bad: Mauvaise réponse
marked: Merci
unmarked: Cet avis n’a pas pu être enregistré

unfold: Comment j’ai compris
words: Mots
reading: Lecture
query: SPARQL
others: Autres lectures
confidence: confiance de {percent}
copy: Copier
copied: Copié
copy_by_hand: Sélectionné, faites Ctrl+C
role_entity: nom
role_class: classe
role_property: propriété
role_value: valeur
role_operator: opérateur

record: Poser la question à voix haute
recording: J’écoute… Appuyez de nouveau sur le micro pour envoyer, ou sur Échap pour annuler.
recorded: Message vocal
heard: Entendu
no_speech: La reconnaissance vocale n’est pas installée sur ce serveur.
no_microphone: Aucun micro n’a été trouvé.
microphone_refused: Le navigateur a refusé l’accès au micro. Autorisez-le pour cette page, puis réessayez.
insecure: Le navigateur ne donne accès au micro qu’en HTTPS ou sur localhost.

token_title: Ce serveur demande un jeton
token_lead: Demandez-le à la personne qui l’administre. Il n’est gardé que dans cet onglet.
token: Jeton
token_wrong: Le serveur a refusé ce jeton.
token_missing: La question est restée sans réponse, car le serveur demande un jeton.
cancel: Annuler
accept: Continuer

too_long: Cette question dépasse {limit} caractères. Merci de la raccourcir.
offline: Le serveur est injoignable.
timeout: Le serveur a mis trop de temps à répondre.
too_many: Trop de questions à la fois. Patientez un instant, puis réessayez.
silent: Le serveur n’a envoyé aucune réponse.
failed: Le serveur n’a pas pu répondre (HTTP {status}).
