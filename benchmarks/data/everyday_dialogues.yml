# Model-written dialogues in loose, everyday wording, for `benchmarks/everyday.py`, which says what each expectation means.
# Those whose id divides by 3 are only measured: nothing is changed because of their failures.
- {id: 1, language: en, turns: [
    ["hey there, how's your day going", {is: how_are_you}],
    ["which countries border spain", {gives: "dbr:Spain dbo:border ?x"}],
    ["what's the capital of the second one?", {gives: "$2 dbo:capital ?x"}],
    ["cheers mate", {is: thank}],
    ["see you tomorrow then", {is: goodbye}]]}
- {id: 2, language: en, turns: [
    ["What's the population?", {is: prompt}],
    ["Peru", {gives: "dbr:Peru dbo:populationTotal ?x"}],
    ["no, I meant Portugal", {gives: "dbr:Portugal dbo:populationTotal ?x"}],
    ["where are you getting this from", {is: sources}]]}
- {id: 3, language: en, turns: [
    ["so what sort of stuff do you know about", {is: help}],
    ["ok who wrote frankenstein", {gives: "dbr:Frankenstein dbo:author ?x"}],
    ["where was the author born", {gives: "dbr:Mary_Shelley dbo:birthPlace ?x"}],
    ["brilliant, thanks a million", {is: thank}]]}
- {id: 4, language: en, turns: [
    ["Compare France and Spain", {mentions: [Paris, Madrid]}],
    ["which one has the bigger population", {gives: "VALUES ?x { dbr:France }"}],
    ["set a timer for ten minutes", {is: order}],
    ["right, I'm off, bye", {is: goodbye}]]}
- {id: 5, language: en, turns: [
    ["what books did jules verne write", {gives: "?x dbo:author dbr:Jules_Verne"}],
    ["sort them by publication date", {ordered: "?x dbo:author dbr:Jules_Verne ; dbo:publicationDate ?y } ORDER BY STR(?y)"}],
    ["when was the last one published", {gives: "dbr:Around_the_World_in_Eighty_Days dbo:publicationDate ?x"}],
    ["can i see the sparql for that", {is: query}]]}
- {id: 6, language: en, turns: [
    ["what's the currency?", {is: prompt}],
    ["of japan", {gives: "dbr:Japan dbo:currency ?x"}],
    ["and kenya?", {gives: "dbr:Kenya dbo:currency ?x"}],
    ["turn the kitchen lights off", {is: order}],
    ["what's its capital", {gives: "dbr:Kenya dbo:capital ?x"}]]}
- {id: 7, language: en, turns: [
    ["When was he born?", {is: prompt}],
    ["oh forget it", {is: cancel}],
    ["Peru", {gives: "VALUES ?x { dbr:Peru }"}],
    ["what's the capital?", {gives: "dbr:Peru dbo:capital ?x"}]]}
- {id: 8, language: en, graph: company, turns: [
    ["list the products", {gives: "?x a schema:Product"}],
    ["add their price", {rows: "?x a schema:Product ; schema:price ?y"}],
    ["only the ones over 1000", {gives: "?x a schema:Product ; schema:price ?y FILTER(?y > 1000)"}],
    ["what's the total?", {gives: "SELECT (SUM(?y) AS ?x) { ?p a schema:Product ; schema:price ?y FILTER(?y > 1000) }"}]]}
- {id: 9, language: en, graph: company, turns: [
    ["who works in the research department", {gives: "?x nw:department :research"}],
    ["show their salaries too", {rows: "?x nw:department :research ; nw:salary ?y"}],
    ["sort by salary, highest first", {ordered: "?x nw:department :research ; nw:salary ?y } ORDER BY DESC(?y)"}],
    ["that's all I needed, bye now", {is: goodbye}]]}
- {id: 10, language: en, turns: [
    ["am i chatting with a person or a machine", {is: identity}],
    ["who directed inception", {gives: "dbr:Inception dbo:director ?x"}],
    ["where was the director born?", {gives: "dbr:Christopher_Nolan dbo:birthPlace ?x"}],
    ["what's the weather like tomorrow", {is: order}]]}
- {id: 11, language: en, turns: [
    ["blorp the flarn with Peru sideways", {is: refusal}],
    ["What is the capital?", {is: prompt}],
    ["Chile", {gives: "dbr:Chile dbo:capital ?x"}],
    ["nope, that's not correct", {is: wrong}]]}
- {id: 12, language: en, turns: [
    ["morning!", {is: greet}],
    ["who are the members of the beatles", {gives: "dbr:The_Beatles dbo:bandMember ?x"}],
    ["when was the third one born", {gives: "$3 dbo:birthDate ?x"}],
    ["and the first one?", {gives: "$1 dbo:birthDate ?x"}],
    ["how can you be so sure", {is: sources}]]}
- {id: 13, language: en, turns: [
    ["how tall is mont blanc", {gives: "dbr:Mont_Blanc dbo:elevation ?x"}],
    ["sorry, I meant K2", {gives: "dbr:K2 dbo:elevation ?x"}],
    ["compare it with Lhotse", {mentions: [K2, Lhotse]}],
    ["play some jazz", {is: order}]]}
- {id: 14, language: en, turns: [
    ["could you reply in french from here on", {is: language, language: fr}],
    ["what's the capital of norway", {gives: "dbr:Norway dbo:capital ?x", language: fr}],
    ["back to english please", {is: language}],
    ["and sweden", {gives: "dbr:Sweden dbo:capital ?x"}]]}
- {id: 15, language: en, turns: [
    ["whats the capital of austria", {gives: "dbr:Austria dbo:capital ?x"}],
    ["no wait, Australia", {gives: "dbr:Australia dbo:capital ?x"}],
    ["compare Australia and Canada", {mentions: [Canberra, Ottawa]}],
    ["remind me to call my sister at six", {is: order}]]}
- {id: 16, language: en, turns: [
    ["which countries are in africa", {gives: "?x a dbo:Country ; dbo:continent dbr:Africa"}],
    ["keep going", {is: more}],
    ["just those with a population over 80 million", {gives: "?x a dbo:Country ; dbo:continent dbr:Africa ; dbo:populationTotal ?y FILTER(?y > 80000000)"}],
    ["nice one, thanks", {is: thank}]]}
- {id: 17, language: en, turns: [
    ["tell me about The Shining", {is: choice}],
    ["neither, never mind", {is: cancel}],
    ["who wrote the hobbit", {gives: "dbr:The_Hobbit dbo:author ?x"}],
    ["when was the book published", {gives: "dbr:The_Hobbit dbo:publicationDate ?x"}],
    ["where did the author die", {gives: "dbr:J._R._R._Tolkien dbo:deathPlace ?x"}]]}
- {id: 18, language: en, turns: [
    ["where was she born", {is: prompt}],
    ["frida kahlo", {gives: "dbr:Frida_Kahlo dbo:birthPlace ?x"}],
    ["and when", {gives: "dbr:Frida_Kahlo dbo:birthDate ?x"}],
    ["wipe everything you know about me", {is: forget}]]}
- {id: 19, language: en, turns: [
    ["what can I ask you about", {is: help}],
    ["what countries border germany?", {gives: "dbr:Germany dbo:border ?x"}],
    ["with their capitals", {rows: "dbr:Germany dbo:border ?x . ?x dbo:capital ?y"}],
    ["what's their total population", {gives: "SELECT (SUM(?y) AS ?x) { dbr:Germany dbo:border ?c . ?c dbo:populationTotal ?y }"}]]}
- {id: 20, language: en, graph: company, turns: [
    ["what's the salary?", {is: prompt}],
    ["Greta Solvang", {gives: ":e05 nw:salary ?x"}],
    ["not her, Omar Tessaly", {gives: ":e07 nw:salary ?x"}],
    ["who does he report to", {gives: ":e07 nw:reportsTo ?x"}]]}
- {id: 21, language: en, turns: [
    ["films directed by spielberg", {gives: "?x dbo:director dbr:Steven_Spielberg"}],
    ["order them by release date", {ordered: "?x dbo:director dbr:Steven_Spielberg ; dbo:releaseDate ?y } ORDER BY STR(?y)"}],
    ["how long is the first one", {gives: "dbr:Jurassic_Park_(film) dbo:runtime ?x"}],
    ["what query was that", {is: query}]]}
- {id: 22, language: en, turns: [
    ["who founded microsoft", {gives: "dbr:Microsoft dbo:foundedBy ?x"}],
    ["tell me about the first one", {gives: "VALUES ?x { $1 }"}],
    ["where was he born", {gives: "$1 dbo:birthPlace ?x"}],
    ["tell me a joke", {is: order}],
    ["have a good one", {is: goodbye}]]}
- {id: 23, language: en, turns: [
    ["who's the author?", {is: prompt}],
    ["actually, what's the capital of italy", {gives: "dbr:Italy dbo:capital ?x"}],
    ["how many people live there", {gives: "dbr:Rome dbo:populationTotal ?x"}],
    ["hmm that doesn't look right", {is: wrong}]]}
- {id: 24, language: en, turns: [
    ["what are you exactly", {is: identity}],
    ["what's the area?", {is: prompt}],
    ["doesn't matter, leave it", {is: cancel}],
    ["how long is the nile", {gives: "dbr:Nile dbo:length ?x"}],
    ["what about the danube", {gives: "dbr:Danube dbo:length ?x"}]]}
- {id: 25, language: en, graph: company, turns: [
    ["which projects are there", {gives: "?x a foaf:Project"}],
    ["rank them by budget", {ordered: "?x a foaf:Project ; nw:budget ?y } ORDER BY DESC(?y)"}],
    ["add it all up", {gives: "SELECT (SUM(?y) AS ?x) { ?p a foaf:Project ; nw:budget ?y }"}],
    ["you've been a great help", {is: thank}]]}
- {id: 26, language: en, turns: [
    ["what is The Shining", {is: choice}],
    ["the film please", {gives: "VALUES ?x { dbr:The_Shining_(film) }"}],
    ["what's the difference between Peru and Chile", {mentions: [Lima, Santiago]}],
    ["what's the currency of the second one", {gives: "dbr:Chile dbo:currency ?x"}],
    ["book me a table for two tonight", {is: order}]]}
- {id: 27, language: en, turns: [
    ["which countries border brazil", {gives: "dbr:Brazil dbo:border ?x"}],
    ["add the population", {rows: "dbr:Brazil dbo:border ?x . ?x dbo:populationTotal ?y"}],
    ["only those above 20 million", {gives: "dbr:Brazil dbo:border ?x . ?x dbo:populationTotal ?y FILTER(?y > 20000000)"}],
    ["total?", {gives: "SELECT (SUM(?y) AS ?x) { dbr:Brazil dbo:border ?c . ?c dbo:populationTotal ?y FILTER(?y > 20000000) }"}]]}
- {id: 28, language: en, turns: [
    ["hiya, got a sec?", {is: [greet, acknowledge]}],
    ["who was marie curie married to", {gives: "dbr:Marie_Curie dbo:spouse ?x"}],
    ["when did the husband die", {gives: "dbr:Pierre_Curie dbo:deathDate ?x"}],
    ["no I mean Marie Curie", {gives: "dbr:Marie_Curie dbo:deathDate ?x"}]]}
- {id: 29, language: en, turns: [
    ["who are obama's children", {gives: "dbr:Barack_Obama dbo:child ?x"}],
    ["the last one", {gives: "VALUES ?x { $2 }"}],
    ["when was she born", {gives: "$2 dbo:birthDate ?x"}],
    ["i'm lost, how do i use you", {is: help}]]}
- {id: 30, language: en, graph: company, turns: [
    ["how much does the tidegauge cost", {gives: ":tidegauge schema:price ?x"}],
    ["oops, I meant the Aerolog", {gives: ":aerolog schema:price ?x"}],
    ["compare Aerolog and Frostmeter", {mentions: ["380", "215"]}],
    ["ta very much", {is: thank}]]}
- {id: 31, language: fr, turns: [
    ["t'es qui toi au juste", {is: identity}],
    ["Quelle est la capitale ?", {is: prompt}],
    ["du Pérou", {gives: "dbr:Peru dbo:capital ?x"}],
    ["non je voulais dire le Portugal", {gives: "dbr:Portugal dbo:capital ?x"}],
    ["allez, à la revoyure", {is: goodbye}]]}
- {id: 32, language: fr, turns: [
    ["quels pays bordent l'Espagne", {gives: "dbr:Spain dbo:border ?x"}],
    ["c'est quoi la capitale du deuxième ?", {gives: "$2 dbo:capital ?x"}],
    ["et du dernier ?", {gives: "$4 dbo:capital ?x"}],
    ["nickel, merci bien", {is: thank}]]}
- {id: 33, language: fr, turns: [
    ["salut, la forme ?", {is: how_are_you}],
    ["qui a écrit madame bovary", {gives: "dbr:Madame_Bovary dbo:author ?x"}],
    ["où est né l'auteur ?", {gives: "dbr:Gustave_Flaubert dbo:birthPlace ?x"}],
    ["tu sors ça d'où", {is: sources}]]}
- {id: 34, language: fr, turns: [
    ["Compare la France et l'Italie", {mentions: [Paris, Rome]}],
    ["quelle est la superficie de la première ?", {gives: "dbr:France dbo:areaTotal ?x"}],
    ["mets un réveil à sept heures", {is: order}],
    ["bon je file, à plus", {is: goodbye}]]}
- {id: 35, language: fr, turns: [
    ["quels livres a écrit Jules Verne", {gives: "?x dbo:author dbr:Jules_Verne"}],
    ["trie-les par date de publication", {ordered: "?x dbo:author dbr:Jules_Verne ; dbo:publicationDate ?y } ORDER BY STR(?y)"}],
    ["seulement ceux publiés après 1865", {gives: "?x dbo:author dbr:Jules_Verne ; dbo:publicationDate ?y FILTER(STR(?y) > '1865')"}],
    ["fais voir la requête", {is: query}]]}
- {id: 36, language: fr, turns: [
    ["c'est quoi la monnaie ?", {is: prompt}],
    ["le Japon", {gives: "dbr:Japan dbo:currency ?x"}],
    ["et au Maroc ?", {gives: "dbr:Morocco dbo:currency ?x"}],
    ["éteins la lumière du salon", {is: order}],
    ["quelle est sa capitale", {gives: "dbr:Morocco dbo:capital ?x"}]]}
- {id: 37, language: fr, turns: [
    ["il est né quand ?", {is: prompt}],
    ["bof, laisse béton", {is: cancel}],
    ["qui a réalisé Titanic", {gives: "dbr:Titanic_(1997_film) dbo:director ?x"}],
    ["quand est né le réalisateur", {gives: "dbr:James_Cameron dbo:birthDate ?x"}]]}
- {id: 38, language: fr, turns: [
    ["quels sont les pays frontaliers de l'Allemagne", {gives: "dbr:Germany dbo:border ?x"}],
    ["ajoute leur population", {rows: "dbr:Germany dbo:border ?x . ?x dbo:populationTotal ?y"}],
    ["garde ceux de plus de 10 millions", {gives: "dbr:Germany dbo:border ?x . ?x dbo:populationTotal ?y FILTER(?y > 10000000)"}],
    ["ça fait combien au total ?", {gives: "SELECT (SUM(?y) AS ?x) { dbr:Germany dbo:border ?c . ?c dbo:populationTotal ?y FILTER(?y > 10000000) }"}]]}
- {id: 39, language: fr, turns: [
    ["quels pays touchent la Suisse ?", {gives: "dbr:Switzerland dbo:border ?x"}],
    ["avec leur superficie", {rows: "dbr:Switzerland dbo:border ?x . ?x dbo:areaTotal ?y"}],
    ["trie par superficie décroissante", {ordered: "dbr:Switzerland dbo:border ?x . ?x dbo:areaTotal ?y } ORDER BY DESC(?y)"}],
    ["c'est bon pour moi, bonne fin de journée", {is: goodbye}]]}
- {id: 40, language: fr, turns: [
    ["je peux te demander quoi en fait", {is: help}],
    ["il est né où Zidane", {gives: "dbr:Zinedine_Zidane dbo:birthPlace ?x"}],
    ["pardon, plutôt Messi", {gives: "dbr:Lionel_Messi dbo:birthPlace ?x"}],
    ["il va pleuvoir demain ?", {is: order}]]}
- {id: 41, language: fr, turns: [
    ["zigouigoui le Pérou de traviole machin", {is: refusal}],
    ["quelle est la population ?", {is: prompt}],
    ["celle du Chili", {gives: "dbr:Chile dbo:populationTotal ?x"}],
    ["n'importe quoi, c'est pas bon", {is: wrong}]]}
- {id: 42, language: fr, turns: [
    ["coucou toi", {is: greet}],
    ["qui sont les membres des Beatles", {gives: "dbr:The_Beatles dbo:bandMember ?x"}],
    ["quand est né le troisième ?", {gives: "$3 dbo:birthDate ?x"}],
    ["et le premier ?", {gives: "$1 dbo:birthDate ?x"}],
    ["t'en es certain ?", {is: sources}]]}
- {id: 43, language: fr, turns: [
    ["quelle est l'altitude du mont Blanc", {gives: "dbr:Mont_Blanc dbo:elevation ?x"}],
    ["non, le K2", {gives: "dbr:K2 dbo:elevation ?x"}],
    ["compare-le avec le Lhotse", {mentions: [K2, Lhotse]}],
    ["mets-moi un peu de musique", {is: order}]]}
- {id: 44, language: fr, turns: [
    ["tu peux passer en anglais ?", {is: language, language: en}],
    ["capitale de la Norvège", {gives: "dbr:Norway dbo:capital ?x", language: en}],
    ["repasse en français stp", {is: language}],
    ["et la Suède", {gives: "dbr:Sweden dbo:capital ?x"}]]}
- {id: 45, language: fr, turns: [
    ["c'est quoi la capitale de l'Autriche", {gives: "dbr:Austria dbo:capital ?x"}],
    ["euh non, l'Australie", {gives: "dbr:Australia dbo:capital ?x"}],
    ["compare l'Australie et le Canada", {mentions: [Canberra, Ottawa]}],
    ["rappelle-moi de sortir les poubelles", {is: order}]]}
- {id: 46, language: fr, turns: [
    ["quels sont les pays d'Afrique", {gives: "?x a dbo:Country ; dbo:continent dbr:Africa"}],
    ["vas-y, la suite", {is: more}],
    ["uniquement ceux qui ont plus de 80 millions d'habitants", {gives: "?x a dbo:Country ; dbo:continent dbr:Africa ; dbo:populationTotal ?y FILTER(?y > 80000000)"}],
    ["t'es top, merci", {is: thank}]]}
- {id: 47, language: fr, turns: [
    ["qui a écrit Le Petit Prince", {gives: "dbr:The_Little_Prince dbo:author ?x"}],
    ["quand a été publié le livre ?", {gives: "dbr:The_Little_Prince dbo:publicationDate ?x"}],
    ["quand est mort l'auteur", {gives: "dbr:Antoine_de_Saint-Exupéry dbo:deathDate ?x"}],
    ["efface tout ce que tu sais sur moi", {is: forget}]]}
- {id: 48, language: fr, turns: [
    ["elle est née où ?", {is: prompt}],
    ["Édith Piaf", {gives: "dbr:Édith_Piaf dbo:birthPlace ?x"}],
    ["et quand ça", {gives: "dbr:Édith_Piaf dbo:birthDate ?x"}],
    ["supprime notre discussion", {is: forget}]]}
- {id: 49, language: fr, graph: company, turns: [
    ["liste les produits", {gives: "?x a schema:Product"}],
    ["rajoute le prix", {rows: "?x a schema:Product ; schema:price ?y"}],
    ["classe-les du plus cher au moins cher", {ordered: "?x a schema:Product ; schema:price ?y } ORDER BY DESC(?y)"}],
    ["fais la somme", {gives: "SELECT (SUM(?y) AS ?x) { ?p a schema:Product ; schema:price ?y }"}]]}
- {id: 50, language: fr, graph: company, turns: [
    ["quel est le salaire ?", {is: prompt}],
    ["de Greta Solvang", {gives: ":e05 nw:salary ?x"}],
    ["non pas elle, Omar Tessaly", {gives: ":e07 nw:salary ?x"}],
    ["appelle ma mère", {is: order}]]}
- {id: 51, language: fr, turns: [
    ["les films réalisés par Spielberg", {gives: "?x dbo:director dbr:Steven_Spielberg"}],
    ["range-les par date de sortie", {ordered: "?x dbo:director dbr:Steven_Spielberg ; dbo:releaseDate ?y } ORDER BY STR(?y)"}],
    ["quelle est la durée du premier", {gives: "dbr:Jurassic_Park_(film) dbo:runtime ?x"}],
    ["c'était quoi la requête", {is: query}]]}
- {id: 52, language: fr, turns: [
    ["qui a fondé Microsoft", {gives: "dbr:Microsoft dbo:foundedBy ?x"}],
    ["parle-moi du premier", {gives: "VALUES ?x { $1 }"}],
    ["il est né où", {gives: "$1 dbo:birthPlace ?x"}],
    ["raconte-moi une blague", {is: order}],
    ["bon ben salut, à demain", {is: goodbye}]]}
- {id: 53, language: fr, turns: [
    ["qui est l'auteur ?", {is: prompt}],
    ["en fait, quelle est la capitale de l'Italie", {gives: "dbr:Italy dbo:capital ?x"}],
    ["combien d'habitants y vivent ?", {gives: "dbr:Rome dbo:populationTotal ?x"}],
    ["hum, ça m'a l'air faux", {is: wrong}]]}
- {id: 54, language: fr, turns: [
    ["je parle à un vrai humain là ?", {is: identity}],
    ["quelle est la superficie ?", {is: prompt}],
    ["non rien, c'est pas grave", {is: cancel}],
    ["quelle est la longueur du Nil", {gives: "dbr:Nile dbo:length ?x"}],
    ["et la Loire alors", {gives: "dbr:Loire dbo:length ?x"}]]}
- {id: 55, language: fr, graph: company, turns: [
    ["quels sont les projets", {gives: "?x a foaf:Project"}],
    ["trie-les par budget", {ordered: "?x a foaf:Project ; nw:budget ?y } ORDER BY ?y"}],
    ["et la moyenne ?", {gives: "SELECT (AVG(?y) AS ?x) { ?p a foaf:Project ; nw:budget ?y }"}],
    ["ça m'a bien aidé", {is: thank}]]}
- {id: 56, language: fr, turns: [
    ["quelle différence entre le Pérou et le Chili ?", {mentions: [Lima, Santiago]}],
    ["lequel est le plus peuplé", {gives: "VALUES ?x { dbr:Peru }"}],
    ["commande-moi une pizza", {is: order}],
    ["je comprends pas comment on t'utilise", {is: help}]]}
- {id: 57, language: fr, turns: [
    ["quels pays sont frontaliers du Brésil", {gives: "dbr:Brazil dbo:border ?x"}],
    ["affiche aussi la population", {rows: "dbr:Brazil dbo:border ?x . ?x dbo:populationTotal ?y"}],
    ["juste ceux au-dessus de 20 millions", {gives: "dbr:Brazil dbo:border ?x . ?x dbo:populationTotal ?y FILTER(?y > 20000000)"}],
    ["et le total ?", {gives: "SELECT (SUM(?y) AS ?x) { dbr:Brazil dbo:border ?c . ?c dbo:populationTotal ?y FILTER(?y > 20000000) }"}]]}
- {id: 58, language: fr, turns: [
    ["bonsoir bonsoir", {is: greet}],
    ["qui était le mari de Marie Curie", {gives: "dbr:Marie_Curie dbo:spouse ?x"}],
    ["quand est mort le mari ?", {gives: "dbr:Pierre_Curie dbo:deathDate ?x"}],
    ["non je parle de Marie Curie", {gives: "dbr:Marie_Curie dbo:deathDate ?x"}]]}
- {id: 59, language: fr, turns: [
    ["qui sont les enfants d'Obama", {gives: "dbr:Barack_Obama dbo:child ?x"}],
    ["la dernière", {gives: "VALUES ?x { $2 }"}],
    ["elle est née quand", {gives: "$2 dbo:birthDate ?x"}],
    ["tu connais quoi comme sujets", {is: help}]]}
- {id: 60, language: fr, graph: company, turns: [
    ["quel est le prix du Tidegauge", {gives: ":tidegauge schema:price ?x"}],
    ["oups, je voulais dire l'Aerolog", {gives: ":aerolog schema:price ?x"}],
    ["compare Aerolog et Frostmeter", {mentions: ["380", "215"]}],
    ["merci t'es un chef", {is: thank}]]}
