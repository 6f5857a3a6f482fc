# Model-written wordings that the intent classifier is not trained on. They are only measured.
en:
  greet: [heyyy there, 'good evening, bot', hello my good friend, hi hi, is anybody listening, morning everyone, 'hey, anyone
      around?', great to meet you]
  how_are_you: [how are you doing this morning, 'everything alright with you?', how's your week been, 'you doing ok?', hope
      you are having a good day, how are things with you, how you feeling, are you good today]
  thank: ['thanks, that''s really helpful', thank you ever so much, cheers buddy, i really appreciate that, that was a great
      help, 'you''re brilliant, thanks', thanks for checking, awesome job]
  acknowledge: ['ah right, i see', ok got it, oh that's cool, 'huh, interesting', well that makes sense, i didn't know,
    ok good, wow that's huge]
  goodbye: [ok bye for today, i'm going to head off, see you next time, have a nice weekend, i've got to leave, speak to
      you tomorrow, 'that''s all i wanted, goodbye', i'm finished here]
  identity: [so what's your name then, are you an actual human, who was it that made you, am i talking with an ai, what
      exactly is this bot, could you introduce yourself, are you just a program, who's your developer]
  help: [what kinds of things can you answer, i don't know how to use this, can you give me a few examples, what are you
      able to help with, which topics do you know about, how do i ask a question, i need a bit of help, what data do you
      know]
  forget: [please delete all my data, erase everything i said, clear our conversation history, can you forget about this
      chat, remove my history, wipe this conversation, i want you to erase my messages, let's start from scratch]
  affirm: [yes of course, yeah that's it, 'sure, go ahead', yep exactly, yes that is the one]
  deny: [no not really, 'nah, none of those', neither of these, 'no, not that', 'nope, neither']
  cancel: [ah never mind it, just leave it, forget that question, it doesn't really matter, let's skip it, cancel it, 'don''t
      worry, drop it', i've changed my mind actually]
  more: [show me a few more, 'any other ones?', give me the next ones, can you list the rest, more of those please, 'go
      on, keep listing', are there more of them, next ten please]
  sources: [where did you get this info, how do you actually know, what's the source for that, can you prove this, are you
      really sure, what do you base that on, do you have any evidence, where's that information from]
  query: [can you show me the sparql you used, what query did you just run, i'd like to see your query, display the sparql,
    give me that query, which query did you execute, let me have the sparql, show the query behind it]
  wrong: [no that's not true at all, you've got that wrong, that answer is incorrect, this isn't what i asked for, i don't
      think that is correct, you misunderstood me, that's a wrong answer, 'hmm, that seems off']
  language: [please answer me in french, can you switch to english, talk french to me, from now on reply in english, i'd
      like french answers, let's go back to english, respond in french please, could we speak english]
  correct: [no i meant Bolivia, sorry i mean the Volga, 'oh, I meant the author', 'not Chad, Sudan', I was asking about
      Oslo, 'no, Tunisia', actually i mean nepal, 'whoops, I meant 2010']
  order: [set a timer for the pasta, turn off the hallway light, play something by the Beatles, what's the weather in Paris
      this weekend, remind me to buy milk, send a message to John, book me a cab for eight, how much is in my checking account,
    wake me at five, add tomatoes to the list]
fr:
  greet: [salut à tous, bonjour à toi l'ami, coucou le bot, 'hé, il y a quelqu''un ?', bonsoir tout le monde, enchanté de
      te rencontrer, re salut, tu es là ou pas]
  how_are_you: [comment ça va ce matin, 'tout va bien chez toi ?', tu te sens comment, 'ta semaine se passe bien ?', j'espère
      que ça va, ça va la vie, vous vous portez bien, 'alors, en forme ?']
  thank: ['merci, c''est très utile', je te remercie infiniment, merci l'artiste, j'apprécie beaucoup, tu m'as bien aidé,
    t'es génial merci, merci d'avoir vérifié, super boulot]
  acknowledge: [ah d'accord je vois, ok compris, oh c'est cool, 'tiens, intéressant', bon c'est logique, je savais pas ça,
    ok très bien, waouh c'est énorme]
  goodbye: [allez bonne soirée, je vais y aller, à la prochaine fois, passe un bon week-end, je dois te laisser, on se parle
      demain, 'c''est tout ce que je voulais, au revoir', j'ai fini pour aujourd'hui]
  identity: [c'est quoi ton prénom, 'tu es un vrai humain ?', qui est-ce qui t'a créé, 'je discute avec une ia ?', t'es
      quoi exactement, pourrais-tu te présenter, t'es juste un programme, qui est ton développeur]
  help: [tu peux répondre à quel genre de choses, je sais pas comment ça s'utilise, tu peux me donner quelques exemples,
    tu es capable de faire quoi, quels sujets tu maîtrises, comment je pose une question, j'ai besoin d'un peu d'aide, tu
      as quelles données]
  forget: [supprime toutes mes données stp, efface tout ce que j'ai dit, vide notre historique, tu peux oublier cette conversation,
    retire mon historique, efface cette conversation, je veux que tu effaces mes messages, repartons de zéro]
  affirm: [oui tout à fait, ouais c'est ça, 'bien sûr, vas-y', oui exactement, oui c'est celle-là]
  deny: [non pas vraiment, 'nan, aucun', aucune de ces deux, 'non, pas du tout', 'non, ni l''un ni l''autre']
  cancel: [ah laisse tomber va, 'laisse, c''est bon', oublie cette question, ça n'a pas d'importance, on passe, annule tout,
    't''inquiète, laisse', en fait j'ai changé d'avis]
  more: [montre-m'en quelques autres, 'd''autres encore ?', donne-moi les suivants, tu peux afficher le reste, encore d'autres
      stp, allez continue, il en reste d'autres, les dix prochains]
  sources: [tu as trouvé ça où, comment tu peux savoir ça, quelle est la source de ça, tu peux me le prouver, tu es vraiment
      sûr, tu t'appuies sur quoi, as-tu des preuves, elle vient d'où cette info]
  query: [tu peux me montrer le sparql utilisé, quelle requête tu viens de lancer, j'aimerais voir ta requête, affiche-moi
      le sparql, file-moi la requête, quelle requête as-tu exécutée, envoie le sparql, montre la requête derrière ça]
  wrong: [non c'est pas vrai du tout, tu t'es gouré, cette réponse est incorrecte, ce n'est pas ce que je demandais, je
      crois pas que ce soit correct, tu m'as mal compris, c'est une mauvaise réponse, 'hum, ça me paraît faux']
  language: [réponds-moi en anglais stp, tu peux passer au français, cause anglais, désormais réponds en français, je voudrais
      les réponses en anglais, revenons au français, répondez-moi en anglais svp, on pourrait parler anglais]
  correct: [non je voulais dire la Bolivie, pardon je veux dire la Volga, 'ah, je parlais de l''auteur', 'pas le Tchad,
      le Soudan', je demandais pour Oslo, 'non, la Tunisie', en fait je pensais au népal, 'oups, je voulais dire 2010']
  order: [mets un minuteur pour les pâtes, éteins la lumière du couloir, joue un morceau des Beatles, quel temps fera-t-il
      à Paris ce week-end, rappelle-moi d'acheter du lait, envoie un message à Jean, réserve-moi un taxi pour huit heures,
    combien j'ai sur mon compte, réveille-moi à cinq heures, ajoute des tomates à la liste]
