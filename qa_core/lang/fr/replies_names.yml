# The article, gender and preposition of a name. The first rule that fits applies.
# `names` lists whole names, and `heads` first words, whose gender is in replies_nouns.yml.
# A rule with `heads` or a `pattern` is for French labels only, unless it says `any language`.
# `for` and `unless` are words of the thing's classes. A name that no rule fits takes no article.

rules:
  - {pattern: '^The [\w ]+[^s]s$', for: [band, group, sports team], drop: '^The ', gender: m, plural: true, any language: true}
  - for: [river, stream]
    gender: f
    in: dans
    names: [Seine, Loire, Garonne, Dordogne, Marne, Meuse, Moselle, Saône, Somme, Oise, Aisne, Isère, Durance, Vienne,
      Charente, Yonne, Tamise, Volga, Vistule, Elbe, Oder, Neva, Léna, Moskova, Spree, Save, Drave, Tisza, Vltava, Gambie,
      Amazone, Sarthe, Mayenne, Vilaine, Sambre, Lys, Ruhr, Weser, Severn]
  - for: [river, stream]
    gender: m
    in: dans
    names: [Rhône, Rhin, Danube, Nil, Congo, Niger, Sénégal, Zambèze, Mississippi, Missouri, Colorado, Ohio, Hudson,
      Saint-Laurent, Gange, Indus, Mékong, Yangtsé, Yangzi Jiang, Tigre, Euphrate, Jourdain, Tibre, Pô, Tage, Èbre, Douro,
      Dniepr, Dniestr, Don, Ob, Ienisseï, Amour, Oural, Orénoque, Paraná, Rio Grande, Yukon, Mackenzie, Murray, Main, Inn,
      Tarn, Lot, Cher, Doubs, Allier, Adour, Escaut, Var, Arno, Brahmapoutre, Potomac, Guadalquivir]
  # A city may bear its country's name, and takes no article.
  - {names: [Luxembourg, Québec, Panama, Guatemala, Koweït, Salvador, Vienne], for: [city, town], unless: [country], article: false, in: à}
  - unless: &others [person, work, organisation]
    gender: f
    in: en
    names: [Afrique, Amérique, Amérique du Nord, Amérique du Sud, Amérique centrale, Amérique latine, Asie, Europe, Océanie,
      Afrique du Sud, Albanie, Algérie, Allemagne, Allemagne de l'Ouest, Allemagne de l'Est, Andorre, Angleterre,
      Arabie saoudite, Argentine, Arménie, Australie, Autriche, Autriche-Hongrie, Belgique, Biélorussie, Birmanie, Bolivie,
      Bosnie-Herzégovine, Bulgarie, Chine, Colombie, Corée, Corée du Nord, Corée du Sud, Côte d'Ivoire, Croatie, Écosse,
      Égypte, Érythrée, Espagne, Estonie, Éthiopie, Finlande, France, Gambie, Géorgie, Grande-Bretagne, Grèce, Guinée,
      Guinée-Bissau, Guinée équatoriale, Hongrie, Inde, Indonésie, Irlande, Irlande du Nord, Islande, Italie, Jamaïque,
      Jordanie, Lettonie, Libye, Lituanie, Macédoine, Macédoine du Nord, Malaisie, Mauritanie, Micronésie, Moldavie,
      Mongolie, Namibie, Norvège, Nouvelle-Zélande, Palestine, Papouasie-Nouvelle-Guinée, Pologne, Prusse, Roumanie,
      Russie, Serbie, Sierra Leone, Slovaquie, Slovénie, Somalie, Suède, Suisse, Syrie, Tanzanie, Tchécoslovaquie,
      Tchéquie, Thaïlande, Tunisie, Turquie, Ukraine, Union soviétique, Yougoslavie, Zambie, République centrafricaine,
      République démocratique du Congo, République du Congo, République dominicaine, République tchèque, Alsace,
      Aquitaine, Auvergne, Bourgogne, Bretagne, Champagne, Corse, Franche-Comté, Île-de-France, Lorraine, Normandie,
      Occitanie, Picardie, Provence, Savoie, Haute-Savoie, Gironde, Vendée, Guadeloupe, Guyane, Martinique,
      Nouvelle-Calédonie, Polynésie française, Wallonie, Flandre, Bavière, Saxe, Bohême, Catalogne, Andalousie, Galice,
      Lombardie, Toscane, Sicile, Sardaigne, Crète, Crimée, Sibérie, Scandinavie, Californie, Floride, Louisiane,
      Pennsylvanie, Virginie, Virginie-Occidentale, Caroline du Nord, Caroline du Sud, Colombie-Britannique, Alberta,
      Nouvelle-Écosse, Nouvelle-Galles du Sud, Tasmanie]
  - unless: *others
    gender: m
    in: en
    names: [Afghanistan, Angola, Antarctique, Azerbaïdjan, Équateur, Eswatini, Irak, Iran, Ouganda, Ouzbékistan, Uruguay,
      Alabama, Alaska, Arizona, Arkansas, Idaho, Illinois, Indiana, Iowa, Ohio, Oklahoma, Ontario, Oregon, Utah]
  - unless: *others
    gender: m
    in: à
    names: [Bangladesh, Belize, Bénin, Bhoutan, Botswana, Brésil, Brunei, Burkina Faso, Burundi, Cambodge, Cameroun, Canada,
      Cap-Vert, Chili, Congo, Costa Rica, Danemark, Gabon, Ghana, Groenland, Guatemala, Guyana, Honduras, Japon,
      Kazakhstan, Kenya, Kirghizistan, Kirghizstan, Kosovo, Koweït, Laos, Lesotho, Liban, Liberia, Liechtenstein,
      Luxembourg, Malawi, Mali, Maroc, Mexique, Monténégro, Mozambique, Myanmar, Népal, Nicaragua, Niger, Nigeria,
      Pakistan, Panama, Paraguay, Pérou, Portugal, Qatar, Royaume-Uni, Rwanda, Salvador, Sénégal, Soudan, Soudan du Sud,
      Sri Lanka, Suriname, Swaziland, Tadjikistan, Tchad, Tibet, Timor oriental, Togo, Turkménistan, Vanuatu, Vatican,
      Venezuela, Viêt Nam, Vietnam, Yémen, Zaïre, Zimbabwe, Moyen-Orient, Québec, Manitoba, Nouveau-Brunswick, Yukon,
      Texas, Colorado, Kansas, Nevada, Nouveau-Mexique, Louvre, Panthéon, Massachusetts Institute of Technology]
  - unless: *others
    gender: m
    in: dans
    names: [Connecticut, Delaware, Kentucky, Maine, Maryland, Massachusetts, Michigan, Minnesota, Mississippi, Missouri,
      Montana, Nebraska, New Hampshire, New Jersey, Tennessee, Vermont, Wisconsin, Wyoming, Dakota du Nord, Dakota du Sud,
      Queensland, Kent, Jura, Valais, Tyrol, Piémont, Bade-Wurtemberg, Sahara, Caucase, Himalaya, Karakoram, Oural, Atlas]
  - {unless: *others, gender: m, in: sur, names: [Everest, Kilimandjaro, K2, Cervin, Aconcagua, Denali, Etna, Vésuve,
      Elbrouz, Kangchenjunga, Lhotse, Makalu, Annapurna, Ben Nevis, Grossglockner, Soleil]}
  - {unless: *others, gender: f, in: à, names: [Barbade, Dominique, Sorbonne]}
  - {names: [Grenade], for: [country], gender: f, in: à}
  - {unless: *others, gender: m, plural: true, in: à, names: [États-Unis, Pays-Bas, Émirats arabes unis, Palaos]}
  - unless: *others
    gender: f
    plural: true
    in: à
    names: [Bahamas, Bermudes, Comores, Fidji, Kiribati, Maldives, Philippines, Samoa, Seychelles, Tonga, Tuvalu, Açores,
      Antilles, Îles Marshall, Îles Salomon, Îles Féroé]
  - {unless: *others, gender: f, plural: true, in: dans, names: [Alpes, Andes, Pyrénées, Vosges, Carpates, Nations unies]}
  - {names: [Pays de Galles], gender: m, lower: true, in: à}
  - pattern: ^(Afrique|Allemagne|Amérique|Espagne|France|Inde|Indochine|Italie|Russie|Nouvelle)[ -]
    for: [country]
    gender: f
    in: en
  - {names: [Manche], for: [sea], gender: f, in: dans}
  - {names: [Haïti, Israël], article: false, in: en}
  - unless: [person, work, band]
    gender: m
    lower: true
    in: en
    names: [Rock, Jazz, Blues, Reggae, Hip-hop, Rap, Punk rock, Hard rock, Rock alternatif, Rock progressif, Heavy metal,
      Football, Tennis, Basket-ball, Piano, Violon, Droit, Christianisme, Catholicisme, Protestantisme, Islam, Judaïsme,
      Bouddhisme, Hindouisme, Radium, Polonium]
  - unless: [person, work, band]
    gender: f
    lower: true
    in: en
    names: [Physique, Physique théorique, Chimie, Biochimie, Biologie, Microbiologie, Médecine, Astronomie, Informatique,
      Philosophie, Économie, Logique, Géologie, Botanique, Zoologie, Génétique, Psychologie, Radioactivité, Cryptanalyse,
      Science-fiction, Fantasy, Poésie, Pop, Soul, House, Guitare, Trompette, Histoire naturelle,
      Pasteurisation]
  - {unless: *others, gender: f, plural: true, lower: true, in: en, names: [Mathématiques]}
  - {languages: true, unless: [person, work, organisation, place], gender: m, lower: true, in: en}
  - {pattern: '^\w+$', for: [language], unless: [programming language], gender: m, lower: true, in: en}
  - unless: [person, work, organisation, place]
    lower: true
    in: en
    alone: true
    heads: [Euro, Dollar, Franc, Livre, Yen, Yuan, Renminbi, Peso, Couronne, Dinar, Dirham, Roupie, Rouble, Réal, Rial,
      Riyal, Shilling, Won, Złoty, Zloty, Forint, Leu, Lev, Rand, Shekel, Hryvnia, Gourde, Rufiyaa, Musique, Roman, Littérature, Théorie]
  - {pattern: '.', for: [currency], gender: m, lower: true, in: en}
  - unless: &named [person, work, city, town, village, band]
    lower: true
    in: à
    heads: [Université, Aéroport, Bataille, Cathédrale, Château, Gare, Hôpital, Lycée, Mont, Musée, Palais, Pic, Pont, Prix,
      Médaille, Opéra, Siège, Stade, Statue, Théâtre, Tour, Pointe]
  - unless: *named
    lower: true
    in: dans
    heads: [Arrondissement, Baie, Canal, Canton, Chaîne, Championnat, Comté, Cordillère, Département, Désert, District,
      Duché, Équipe, Fleuve, Golfe, Gouvernement, Guerre, Lac, Maison, Massif, Mer, Océan, Ordre, Parc, Préfecture,
      Principauté, Province, Région, Rivière, Royaume, Vallée]
  - {unless: *named, lower: true, in: sur, heads: [Île]}
  - {unless: *named, in: à, heads: [Académie, Collège, Conservatoire, École, Institut, Organisation, Société]}
  - {unless: *named, in: dans, heads: [Armée, Confédération, Coupe, Empire, État, Ligue, Parti, République, Révolution, Union]}
  - {pattern: '^(\w+ième République|Première Guerre|Seconde Guerre)', unless: *named, gender: f, in: dans}
  - {pattern: '^(Saint|Premier|Second)[ -]Empire', unless: *named, gender: m, in: dans}
  # An English name that has no translation takes the article of its French noun.
  - {pattern: '^(University|Academy|Battle) of | (University|Academy|School)$', unless: *named, gender: f, in: à, any language: true}
  - {pattern: ' (Prize|Award|Airport|Museum|Institute|College|Stadium)$', unless: *named, gender: m, in: à, any language: true}
  - {pattern: '^(Lake|Mount) ', for: [lake, mountain], gender: m, in: à, any language: true}
  - {pattern: ' Medal$', unless: *named, gender: f, in: à, any language: true}
  - {pattern: ' (dollar|franc|peso|dinar)$', unless: *named, gender: m, any language: true}
  - {names: [Massif central], gender: m, in: dans}
  - {pattern: ' (Islands|Mountains)$', unless: *named, gender: f, plural: true, in: dans, any language: true}
  # A title is masculine, as "le film" is, unless its own article says otherwise.
  - {pattern: '^(?!La |Les |L''|Une )', for: [work], gender: m, article: false, any language: true}

# A name with no rule: "à Lyon", "de Lyon".
in: à
# "En France" drops the article, and so does "de France".
bare after: [en]
