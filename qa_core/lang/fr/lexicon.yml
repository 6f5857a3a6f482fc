# How French speaks of properties and classes. Model-written.
# The keys and fields are those of ../en/lexicon.yml, which describes them.

properties:
  # People
  birth place:
    nouns: [lieu de naissance, ville natale, pays natal, ville de naissance, pays de naissance, village natal, naissance, origine, nationalité, patrie, terre natale, région natale, commune de naissance, lieu d'origine, pays d'origine, ville d'origine]
    forward: [né à, née à, naître, voir le jour, venir au monde, originaire de, natif de, native de, venir de]
    backward: [voir naître, berceau de]
  birth date:
    nouns: [date de naissance, naissance, anniversaire, jour de naissance, année de naissance, âge]
    forward: [né le, née le, naître, voir le jour, venir au monde]
    adjectives: [âgé, vieux, vieille, jeune, aîné, cadet]
  birth year:
    nouns: [année de naissance, naissance, âge]
    forward: [né en, née en, naître, voir le jour]
    adjectives: [âgé, vieux, jeune]
  death place:
    nouns: [lieu de décès, lieu de mort, ville de décès, mort, décès]
    forward: [mort à, morte à, mourir, décédé à, décéder, s'éteindre, périr, tué à, assassiné à, exécuté à, finir ses jours, finir sa vie, perdre la vie, trouver la mort, rendre l'âme, disparaître, passer ses derniers jours, rendre son dernier souffle, succomber à, nous quitter]
    backward: [voir mourir]
  death date:
    nouns: [date de décès, date de mort, mort, décès, disparition, année de mort, âge à sa mort, âge au décès]
    forward: [mort le, morte le, mourir, décédé le, décéder, s'éteindre, périr, tué, assassiné, exécuté, perdre la vie, trouver la mort, disparaître, rendre l'âme, rendre son dernier souffle, nous quitter, disparu]
  death year:
    nouns: [année de décès, année de mort, mort, décès]
    forward: [mort en, morte en, mourir, décéder, s'éteindre, tué]
  death cause:
    nouns: [cause du décès, cause de la mort, raison de la mort, cause de décès]
    forward: [mort de, morte de, mourir de, décéder de, succomber à, emporté par, tué par]
    backward: [tuer, causer la mort de, emporter, provoquer la mort de, entraîner la mort de, coûter la vie à]
  resting place:
    nouns: [lieu de sépulture, tombe, tombeau, sépulture, cimetière, lieu d'inhumation, dernière demeure, dépouille, caveau, mausolée, enterrement, inhumation]
    forward: [enterré à, inhumé à, reposer à, enseveli à, gésir à, mis en terre à]
  birth name:
    nouns: [nom de naissance, vrai nom, véritable nom, nom de jeune fille, nom complet, nom d'état civil]
    forward: [s'appeler vraiment, né sous le nom de]
  alias:
    nouns: [autre nom, surnom, alias, pseudonyme, nom de scène, nom de plume]
    forward: [aussi appelé, surnommé, connu sous le nom de]
  nickname:
    nouns: [surnom, sobriquet, petit nom]
    forward: [surnommé, appelé]
  pseudonym:
    nouns: [pseudonyme, nom de plume]
    forward: [écrire sous le nom de]
  name:
    nouns: [nom]
    forward: [s'appeler, se nommer, appelé]
  given name:
    nouns: [prénom]
  family name:
    nouns: [nom de famille, patronyme]
  long name:
    nouns: [nom officiel, nom complet]
    forward: [s'appeler officiellement]
  former name:
    nouns: [ancien nom, nom précédent, nom d'origine, premier nom]
    forward: [s'appeler avant, anciennement appelé, s'appeler autrefois]
  native name:
    nouns: [nom local, nom d'origine]
  spouse:
    nouns: [conjoint, épouse, époux, femme, mari, conjointe, mariage, veuve, veuf, compagne, compagnon, ex-femme, ex-mari, première dame, moitié]
    forward: [marié à, mariée à, épouser, se marier avec, uni à, convoler avec, prendre pour femme, prendre pour épouse]
    backward: [marié à, mariée à, épouser, se marier avec]
  partner:
    nouns: [partenaire, compagne, compagnon, petite amie, petit ami, copine, copain, amant]
    forward: [sortir avec, en couple avec, vivre avec, fiancé à]
    backward: [sortir avec, en couple avec]
  child:
    nouns: [enfant, fils, fille, descendant, progéniture, gosse, héritier, gamin, rejeton, descendance, héritière]
    forward: [père de, mère de, parent de, donner naissance à, engendrer]
    backward: [né de, enfant de, fils de, fille de]
  parent:
    nouns: [parent, père, mère, papa, maman, géniteur]
    forward: [enfant de, fils de, fille de, né de]
    backward: [donner naissance à, père de, mère de]
  father:
    nouns: [père, papa, parent]
    forward: [fils de, fille de, enfant de]
    backward: [engendrer]
  mother:
    nouns: [mère, maman, parent]
    forward: [fils de, fille de, enfant de, né de]
    backward: [donner naissance à, mettre au monde]
  sibling:
    nouns: [frère ou sœur, frère, sœur, fratrie]
  relative:
    nouns: [membre de la famille, parent, proche, famille, parenté, frère, sœur, cousin, cousine, oncle, tante, neveu, nièce]
    forward: [apparenté à, de la famille de]
    backward: [apparenté à]
  knows:
    nouns: [connaissance, ami, amie, contact]
    forward: [connaître]
    backward: [connu de]
  house:
    nouns: [maison, dynastie, famille royale, lignée]
    forward: [appartenir à, issu de]
  gender:
    nouns: [sexe, genre]
  age:
    nouns: [âge]
    forward: [âgé de]
    adjectives: [âgé, vieux, jeune]
  nationality:
    nouns: [nationalité, citoyenneté, pays, origine, pays d'origine]
    forward: [venir de, originaire de, citoyen de, ressortissant de]
  citizenship:
    nouns: [citoyenneté, nationalité, pays, passeport]
    forward: [citoyen de, citoyenne de, ressortissant de]
  state of origin:
    nouns: [pays d'origine, nationalité]
    forward: [venir de, originaire de]
  ethnicity:
    nouns: [origine ethnique, ethnie, ethnicité, ascendance]
  residence:
    nouns: [résidence, lieu de résidence, domicile, demeure]
    forward: [habiter, vivre à, résider à, demeurer à, installé à, domicilié à, loger]
  hometown:
    nouns: [ville d'origine, origine, lieu d'origine, pays d'origine, ville natale]
    forward: [venir de, originaire de, formé à, se former à, issu de, grandir à, fondé à, basé à, voir le jour à, créé à, né à, provenir de, débuter à]
  origin:
    nouns: [origine, provenance, lieu d'origine, pays d'origine]
    forward: [venir de, originaire de, provenir de, issu de, inventé en]
  religion:
    nouns: [religion, confession, foi, croyance, culte]
    forward: [croire en, pratiquer, converti à]
  occupation:
    nouns: [métier, profession, travail, emploi, activité, boulot, occupation, job, carrière]
    forward: [travailler comme, faire dans la vie, exercer, gagner sa vie comme]
  profession:
    nouns: [profession, métier, travail, emploi]
    forward: [travailler comme, faire dans la vie, exercer]
  job title:
    nouns: [poste, fonction, métier, titre, emploi]
    forward: [travailler comme, occuper]
  employer:
    nouns: [employeur, entreprise, lieu de travail]
    forward: [travailler pour, travailler chez, employé par, salarié de, bosser chez]
    backward: [employer, embaucher]
  employee:
    nouns: [employé, employée, salarié, salariée, personnel, collaborateur]
    forward: [employer, embaucher]
    backward: [travailler pour, travailler chez]
  reports to:
    nouns: [responsable, chef, supérieur, patron, manager]
    forward: [dépendre de, rendre compte à, rattaché à, encadré par]
    backward: [encadrer, diriger, superviser]
  institution:
    nouns: [institution, établissement, lieu de travail, employeur]
    forward: [travailler à, enseigner à]
    backward: [employer]
  salary:
    nouns: [salaire, rémunération, paie, revenu]
    forward: [gagner, payé, toucher, rémunéré]
    adjectives: [payé]
  networth:
    nouns: [fortune, richesse, patrimoine]
    forward: [valoir, peser]
    adjectives: [riche, fortuné]
  alma mater:
    nouns: [université, école, établissement, alma mater, études, formation, fac]
    forward: [étudier à, faire ses études à, diplômé de, fréquenter, formé à, sortir de, ancien élève de, ancien étudiant de, étudiant à, obtenir son diplôme à, aller à l'université, faire ses classes à, suivre des cours à, suivre ses études à, scolarisé à, passer par, aller à l'école à, obtenir son doctorat à, passer sa thèse à]
    backward: [former]
  education:
    nouns: [formation, études, éducation, école, université, diplôme, scolarité]
    forward: [étudier à, faire ses études à, formé à, diplômé de, fréquenter]
  college:
    nouns: [université, collège, fac]
    forward: [étudier à, fréquenter]
  university:
    nouns: [université, fac]
    forward: [étudier à, fréquenter]
  highschool:
    nouns: [lycée, école secondaire]
    forward: [fréquenter, aller au lycée]
  doctoral advisor:
    nouns: [directeur de thèse, directrice de thèse, directeur de doctorat, directeur de recherche, encadrant, superviseur, mentor, maître de thèse, patron de thèse]
    forward: [encadré par, faire sa thèse avec, doctorant de, étudier sous la direction de, élève de, faire son doctorat avec, soutenir sa thèse avec]
    backward: [diriger la thèse de, encadrer, superviser, encadrer la thèse de, superviser la thèse de, diriger le doctorat de, encadrer le doctorat de]
  doctoral student:
    nouns: [doctorant, doctorante, thésard, étudiant en thèse, étudiant en doctorat, étudiant, élève]
    forward: [encadrer, diriger la thèse de, superviser, directeur de thèse de]
    backward: [encadré par, faire sa thèse avec]
  academic advisor:
    nouns: [conseiller académique, maître, professeur, mentor]
    forward: [étudier avec, élève de]
    backward: [conseiller, former]
  notable student:
    nouns: [élève, étudiant, disciple]
    forward: [enseigner à, former]
    backward: [étudier avec, élève de]
  field:
    nouns: [domaine, discipline, spécialité, domaine de recherche, champ, matière, domaine d'étude, champ de recherche, domaine d'expertise, discipline scientifique]
    forward: [travailler dans, spécialisé en, spécialiste de, étudier, faire des recherches en, s'illustrer en, expert en]
  academic discipline:
    nouns: [discipline, domaine, sujet]
    forward: [traiter de, porter sur]
  main interest:
    nouns: [centre d'intérêt, intérêt]
    forward: [s'intéresser à]
  notable idea:
    nouns: [idée, concept, théorie]
    forward: [théoriser]
  philosophical school:
    nouns: [école de pensée, courant, école philosophique]
    forward: [appartenir à]
  known for:
    nouns: [titre de gloire, contribution, découverte, renommée, célébrité, notoriété]
    forward: [connu pour, connue pour, célèbre pour, réputé pour, renommé pour, découvrir, inventer, se faire connaître par, devoir sa célébrité à, s'illustrer par, reconnu pour, connue, devenir célèbre pour, pourquoi connu, pourquoi célèbre, accomplir]
    backward: [rendre célèbre]
  award:
    nouns: [prix, récompense, distinction, médaille, décoration, trophée]
    forward: [recevoir, gagner, remporter, obtenir, récompensé par, lauréat de, lauréate de, décoré de, primé, décrocher, se voir décerner, distingué par, couronné par, honoré par, reçue, rafler]
    backward: [décerné à, attribué à, remis à, récompenser]
  academy award:
    nouns: [Oscar]
    forward: [remporter, gagner]
  golden globe award:
    nouns: [Golden Globe]
    forward: [remporter, gagner]
  influenced by:
    nouns: [influence, inspiration, source d'inspiration]
    forward: [influencé par, inspiré par, s'inspirer de, marqué par]
    backward: [influencer, inspirer, marquer]
  influenced:
    nouns: [héritier, disciple]
    forward: [influencer, inspirer, marquer]
    backward: [influencé par, inspiré par, s'inspirer de]
  notable work:
    nouns: [œuvre, œuvre majeure, œuvre principale, chef-d'œuvre, ouvrage]
    forward: [connu pour, écrire, créer]
    backward: [écrit par]
  movement:
    nouns: [mouvement, courant, mouvement artistique, mouvement littéraire, école, style de peinture, type de peinture, style artistique]
    forward: [appartenir à, faire partie de]
  height:
    nouns: [taille, hauteur, stature]
    forward: [mesurer]
    adjectives: [grand, haut, petit]
  weight:
    nouns: [poids, masse]
    forward: [peser]
    adjectives: [lourd, léger]
  eye color:
    nouns: [couleur des yeux, yeux]
  hair color:
    nouns: [couleur des cheveux, cheveux]
  active years start year:
    nouns: [début de carrière, débuts, début d'activité, création, formation, année de formation, année de création]
    forward: [commencer, débuter, actif depuis, commencer sa carrière, formé, se former, fondé, monter sur le trône, créé, voir le jour, exister depuis, se lancer, faire ses débuts, né]
  active years end year:
    nouns: [fin de carrière, retraite, fin d'activité, séparation]
    forward: [prendre sa retraite, arrêter, se séparer, dissous, actif jusqu'en, terminer sa carrière, s'arrêter, splitter, cesser, mettre fin à sa carrière, raccrocher]
  active years start date:
    nouns: [date de début, début de mandat, début de carrière]
    forward: [commencer, débuter, entrer en fonction, arriver au pouvoir, élu]
  active years end date:
    nouns: [date de fin, fin de mandat, fin de carrière, retraite, date de fin de carrière]
    forward: [prendre sa retraite, quitter ses fonctions, arrêter, mettre fin à sa carrière]
  title:
    nouns: [titre]
    forward: [porter le titre de, intitulé]
  canonized by:
    forward: [canonisé par]
    backward: [canoniser]
  beatified by:
    forward: [béatifié par]
    backward: [béatifier]
  canonized date:
    nouns: [date de canonisation, canonisation]
    forward: [canonisé]
  venerated in:
    nouns: [Église, culte]
    forward: [vénéré par, honoré dans]
    backward: [vénérer]
  major shrine:
    nouns: [sanctuaire, sanctuaire principal]
    forward: [vénéré à]
  feast day:
    nouns: [fête, jour de fête]
    forward: [fêté le]

  # Politics and government
  party:
    nouns: [parti, parti politique, étiquette, formation politique, appartenance politique, bord politique, couleur politique]
    forward: [membre de, appartenir à, affilié à, adhérer à, militer à, encarté à, représenter, élu de]
  other party:
    nouns: [autre parti, ancien parti]
  office:
    nouns: [fonction, poste, mandat, charge]
    forward: [occuper, exercer]
  successor:
    nouns: [successeur, successeure, héritier, remplaçant, suivant, succession]
    forward: [remplacé par, suivi par, précéder]
    backward: [succéder à, remplacer, suivre, prendre la suite de, venir après, après, régner après, monter sur le trône après, gouverner après, prendre la succession de, prendre la place de, prendre le relais de]
  predecessor:
    nouns: [prédécesseur, prédécesseure, précurseur, devancier, précédent]
    forward: [succéder à, remplacer, précédé par, venir après, prendre la succession de, prendre la suite de]
    backward: [précéder, venir avant, avant, régner avant, gouverner avant]
  leader:
    nouns: [dirigeant, dirigeante, chef, leader, président, présidente, chef d'État, patron, responsable, premier ministre]
    forward: [dirigé par, gouverné par, mené par, présidé par]
    backward: [diriger, gouverner, mener, présider, à la tête de]
  leader name:
    nouns: [dirigeant, maire, président, présidente, chef, chef d'État, chef du gouvernement, gouverneur, premier ministre, chancelier, roi, reine, bourgmestre, souverain, chancelière, première ministre, dirigeante]
    forward: [dirigé par, gouverné par, administré par]
    backward: [diriger, gouverner, administrer, à la tête de, au pouvoir en, présider, régner sur]
  leader title:
    nouns: [titre du dirigeant, titre du chef]
    forward: [dirigé par]
  leader party:
    nouns: [parti au pouvoir, parti dirigeant, parti du maire, parti]
    forward: [dirigé par, gouverné par]
    backward: [diriger, gouverner, au pouvoir à]
  mayor:
    nouns: [maire, mairesse, bourgmestre, premier magistrat, édile]
    forward: [dirigé par, administré par]
    backward: [diriger, administrer, à la tête de, gouverner]
  governor:
    nouns: [gouverneur, gouverneure]
    forward: [gouverné par]
    backward: [gouverner]
  governor general:
    nouns: [gouverneur général]
  president:
    nouns: [président, présidente]
    forward: [présidé par, dirigé par, servir sous]
    backward: [présider, diriger]
  vice president:
    nouns: [vice-président, vice-présidente]
  prime minister:
    nouns: [premier ministre, première ministre, chef du gouvernement]
    forward: [servir sous]
  chancellor:
    nouns: [chancelier, chancelière, recteur]
    forward: [servir sous]
  vice chancellor:
    nouns: [vice-chancelier]
  monarch:
    nouns: [monarque, roi, reine, souverain, souveraine, empereur]
    forward: [servir sous]
    backward: [régner sur]
  deputy:
    nouns: [adjoint, adjointe, suppléant, député]
  minister:
    nouns: [ministre]
  appointer:
    forward: [nommé par]
    backward: [nommer]
  incumbent:
    nouns: [titulaire, titulaire actuel]
    forward: [occupé par]
    backward: [occuper]
  inaugural:
    nouns: [premier titulaire, premier]
  senator:
    nouns: [sénateur, sénatrice]
  admittance date:
    nouns: [date d'admission, admission, adhésion]
    forward: [devenir un État, devenir une partie de, devenir une province, rejoindre, admis dans, entrer dans l'Union, recevoir le statut, devenir un État des États-Unis, devenir une partie des États-Unis, devenir une partie des USA, rejoindre les États-Unis]
  constituency:
    nouns: [circonscription]
    forward: [représenter, élu dans]
  chairman:
    nouns: [président, présidente, dirigeant]
    forward: [présidé par, dirigé par]
    backward: [présider, diriger]
  ideology:
    nouns: [idéologie, doctrine, orientation politique, courant, tendance, ligne politique]
    forward: [défendre, prôner, se réclamer de, soutenir]
  international affiliation:
    nouns: [affiliation internationale]
    forward: [affilié à, membre de]
  european affiliation:
    nouns: [affiliation européenne, parti européen]
    forward: [affilié à]
  national affiliation:
    nouns: [affiliation nationale, coalition]
    forward: [affilié à]
  split from party:
    nouns: [scission]
    forward: [issu de, se séparer de]
  merged into party:
    nouns: [fusion]
    forward: [fusionner avec, absorbé par]
    backward: [absorber]
  political party in legislature:
    nouns: [parti représenté, groupe politique, parti]
    backward: [siéger à]
  government type:
    nouns: [régime, régime politique, forme de gouvernement, type de gouvernement, gouvernement, système politique]
  governing body:
    nouns: [organisme de tutelle, instance dirigeante]
    forward: [géré par, administré par]
    backward: [gérer]
  legislature:
    nouns: [parlement, assemblée, législature]
  jurisdiction:
    nouns: [juridiction, compétence, ressort]
    forward: [compétent pour]
  last election date:
    nouns: [dernière élection, date de la dernière élection]

  # Places
  country:
    nouns: [pays, nation, État, nationalité]
    forward: [en, situé en, se trouver en, se situer en, appartenir à, venir de, faire partie de, traverser, couler en, passer en, passer par, arroser, originaire de, représenter, célébré en, parcourir, baigner, s'étendre sur, provenir de]
    backward: [contenir, abriter, compter, traversé par]
  location:
    nouns: [emplacement, lieu, localisation, endroit, situation, site, adresse]
    forward: [à, situé à, se trouver à, se situer à, localisé à, basé à, implanté à, installé à, dans]
    backward: [abriter, contenir, accueillir]
  location country:
    nouns: [pays]
    forward: [situé en, se trouver en, basé en, implanté en]
  location city:
    nouns: [ville, siège, localisation]
    forward: [situé à, se trouver à, basé à, implanté à]
  city:
    nouns: [ville, commune, localité, cité]
    forward: [à, situé à, se trouver à, se situer à, basé à, desservir, traverser, passer par, arroser]
    backward: [abriter, accueillir]
  cities:
    nouns: [ville]
    forward: [traverser, passer par, relier]
  state:
    nouns: [État, province, région, Land]
    forward: [dans, situé dans, se trouver dans, faire partie de]
    backward: [contenir]
  province:
    nouns: [province]
    forward: [dans, situé dans, se trouver dans]
  region:
    nouns: [région, zone, contrée]
    forward: [dans, situé dans, se trouver dans, venir de, parlé dans]
  district:
    nouns: [district, quartier, arrondissement]
    forward: [dans, situé dans, se trouver dans]
  county:
    nouns: [comté]
    forward: [dans, situé dans, se trouver dans]
  ceremonial county:
    nouns: [comté cérémoniel, comté]
    forward: [dans]
  department:
    nouns: [département, service]
    forward: [dans, situé dans, se trouver dans, travailler dans]
  arrondissement:
    nouns: [arrondissement]
    forward: [dans]
  canton:
    nouns: [canton]
    forward: [dans, situé dans]
  municipality:
    nouns: [commune, municipalité]
    forward: [dans, situé dans]
  continent:
    nouns: [continent]
    forward: [en, situé en, se trouver en]
  local authority:
    nouns: [collectivité locale, autorité locale]
    forward: [administré par]
    backward: [administrer]
  is part of:
    nouns: [région, État, comté, province, département, division administrative]
    forward: [faire partie de, dans, situé dans, se trouver dans, se situer dans, appartenir à, dépendre de, rattaché à]
    backward: [contenir, comprendre, inclure, englober]
  part:
    nouns: [partie, composant, subdivision]
    forward: [contenir, comprendre, se composer de]
    backward: [faire partie de]
  located in area:
    nouns: [emplacement, région, pays, zone, lieu]
    forward: [en, situé en, se trouver en, se situer en, se dresser en, dans]
    backward: [abriter, contenir]
  nearest city:
    nouns: [ville la plus proche, ville voisine]
    forward: [près de, proche de]
    backward: [près de, proche de]
  address:
    nouns: [adresse, rue]
    forward: [situé au]
  capital:
    nouns: [capitale, chef-lieu, siège du gouvernement, centre administratif, préfecture]
  county seat:
    nouns: [chef-lieu, siège du comté, siège, capitale]
  largest city:
    nouns: [plus grande ville, ville la plus peuplée, plus grosse ville, ville principale, métropole]
  population total:
    nouns: [population, nombre d'habitants, habitants, personnes, gens, résidents, population totale, âmes, citoyens]
    forward: [peuplé de, personnes vivent, gens vivent, gens habitent, personnes habitent, habitants vivent, personnes résident, gens résident, monde vit, monde habite, compter d'habitants, abriter d'habitants]
    backward: [vivre à, habiter, résider à, peupler]
    adjectives: [peuplé, grand, gros, petit]
  population metro:
    nouns: [population de l'agglomération, population métropolitaine, population de l'aire urbaine]
  population urban:
    nouns: [population urbaine]
  population density:
    nouns: [densité de population, densité, habitants au kilomètre carré]
    adjectives: [dense, densément peuplé]
  population place:
    nouns: [région, pays, lieu de peuplement]
    forward: [vivre en, habiter, présent en]
    backward: [abriter]
  area total:
    nouns: [superficie, surface, taille, étendue, aire, superficie totale, kilomètres carrés, km², dimension]
    forward: [couvrir, s'étendre sur, occuper]
    adjectives: [grand, vaste, étendu, petit, gros]
  area:
    nouns: [superficie, surface, taille, aire]
    forward: [couvrir, s'étendre sur]
    adjectives: [grand, vaste, étendu, petit]
  area land:
    nouns: [superficie terrestre, surface des terres]
  area water:
    nouns: [superficie en eau, surface d'eau]
  percentage of area water:
    nouns: [pourcentage d'eau, part d'eau]
  area metro:
    nouns: [superficie de l'agglomération, aire métropolitaine]
  elevation:
    nouns: [altitude, hauteur, élévation, taille, mètres d'altitude]
    forward: [culminer à, s'élever à, mesurer, atteindre, au-dessus du niveau de la mer, perché à]
    adjectives: [haut, élevé, bas, grand]
  maximum elevation:
    nouns: [altitude maximale, point culminant]
    forward: [culminer à]
    adjectives: [haut, élevé]
  minimum elevation:
    nouns: [altitude minimale, point le plus bas]
    adjectives: [bas]
  highest place:
    nouns: [point culminant, plus haut sommet, plus haut point, sommet]
  prominence:
    nouns: [proéminence, hauteur de culminance]
    adjectives: [proéminent]
  mountain range:
    nouns: [chaîne de montagnes, massif, chaîne, cordillère]
    forward: [faire partie de, appartenir à, situé dans, se trouver dans]
    backward: [contenir, comprendre]
  parent mountain peak:
    nouns: [sommet parent, sommet principal]
  first ascent person:
    nouns: [premier alpiniste, première ascension]
    forward: [gravi par, escaladé par]
    backward: [gravir, escalader, gravir en premier, réussir la première ascension de, vaincre]
  first ascent year:
    nouns: [année de la première ascension, première ascension]
    forward: [gravi pour la première fois, gravi, escaladé]
  eruption year:
    nouns: [dernière éruption, éruption]
    forward: [entrer en éruption]
  length:
    nouns: [longueur, distance]
    forward: [mesurer, s'étendre sur, s'étirer sur]
    adjectives: [long, longue, court, grand]
  width:
    nouns: [largeur]
    adjectives: [large, étroit]
  depth:
    nouns: [profondeur]
    adjectives: [profond]
  maximum depth:
    nouns: [profondeur maximale, profondeur]
    adjectives: [profond]
  average depth:
    nouns: [profondeur moyenne]
    adjectives: [profond]
  volume:
    nouns: [volume, contenance, quantité d'eau]
    forward: [contenir]
    adjectives: [volumineux]
  diameter:
    nouns: [diamètre, taille]
    adjectives: [large, grand, gros]
  shore length:
    nouns: [longueur des rives, rivage, périmètre, littoral]
  discharge:
    nouns: [débit]
    forward: [débiter]
    adjectives: [puissant]
  watershed:
    nouns: [bassin versant, bassin, bassin hydrographique, superficie du bassin]
    forward: [drainer]
  river mouth:
    nouns: [embouchure, estuaire, confluence, exutoire]
    forward: [se jeter dans, déboucher dans, se déverser dans, finir dans, se terminer dans, affluent de, rejoindre, aboutir à, finir sa course dans, terminer sa course dans, achever son cours dans, rejoindre la mer, confluer avec, couler vers, se verser dans]
    backward: [recevoir, alimenté par]
  mouth place:
    nouns: [lieu de l'embouchure, embouchure]
    forward: [finir à, se terminer à, se jeter à]
  mouth mountain:
    nouns: [lieu de l'embouchure, embouchure]
    forward: [finir à]
  mouth country:
    nouns: [pays de l'embouchure]
    forward: [finir en, se terminer en]
  mouth elevation:
    nouns: [altitude de l'embouchure]
  source:
    nouns: [source, origine]
    forward: [prendre sa source, naître, commencer, provenir de, venir de, prendre naissance, jaillir de, partir de]
  source country:
    nouns: [pays de la source, pays d'origine, pays]
    forward: [prendre sa source en, naître en, commencer en, venir de, prendre naissance en]
  source place:
    nouns: [lieu de la source, source]
    forward: [prendre sa source à, naître à, commencer à, prendre naissance à]
  source mountain:
    nouns: [montagne de la source, source]
    forward: [prendre sa source dans, naître dans]
  source elevation:
    nouns: [altitude de la source]
  left tributary:
    nouns: [affluent gauche, affluent de rive gauche, affluent]
    forward: [alimenté par, recevoir]
    backward: [se jeter dans, rejoindre, alimenter]
  right tributary:
    nouns: [affluent droit, affluent de rive droite, affluent]
    forward: [alimenté par, recevoir]
    backward: [se jeter dans, rejoindre, alimenter]
  inflow:
    nouns: [affluent, tributaire, alimentation]
    forward: [alimenté par, recevoir]
    backward: [se jeter dans, alimenter, se déverser dans, entrer dans]
  outflow:
    nouns: [émissaire, exutoire, effluent]
    forward: [se déverser dans, s'écouler dans, se vider dans]
    backward: [sortir de, s'écouler de, quitter, drainer]
  archipelago:
    nouns: [archipel, groupe d'îles]
    forward: [faire partie de, appartenir à]
    backward: [comprendre]
  major island:
    nouns: [île principale, plus grande île, île]
  island:
    nouns: [île]
    forward: [sur]
  number of islands:
    nouns: [nombre d'îles, îles]
  neighboring municipality:
    nouns: [commune voisine, commune limitrophe, ville voisine, voisin]
    forward: [limitrophe de, voisin de, à côté de, jouxter, toucher]
    backward: [limitrophe de, entourer, à côté de]
  border:
    nouns: [voisin, pays voisin, frontière, pays frontalier, pays limitrophe]
    forward: [border, frontalier de, limitrophe de, partager une frontière avec]
    backward: [border, entourer]
  north:
    nouns: [voisin au nord, nord]
    forward: [au sud de]
    backward: [au nord de]
  south:
    nouns: [voisin au sud, sud]
    forward: [au nord de]
    backward: [au sud de]
  east:
    nouns: [voisin à l'est]
    forward: [à l'ouest de]
    backward: [à l'est de]
  west:
    nouns: [voisin à l'ouest, ouest]
    forward: [à l'est de]
    backward: [à l'ouest de]
  northeast:
    nouns: [nord-est]
    backward: [au nord-est de]
  northwest:
    nouns: [nord-ouest]
    backward: [au nord-ouest de]
  southeast:
    nouns: [sud-est]
    backward: [au sud-est de]
  southwest:
    nouns: [sud-ouest]
    backward: [au sud-ouest de]
  twin town:
    nouns: [ville jumelle, ville jumelée, jumelage]
    forward: [jumelé avec]
    backward: [jumelé avec]
  twin country:
    nouns: [pays jumelé]
    forward: [jumelé avec]
  time zone:
    nouns: [fuseau horaire, fuseau, heure, heure locale, zone horaire]
  daylight saving time zone:
    nouns: [heure d'été, fuseau d'été]
  utc offset:
    nouns: [décalage horaire, décalage UTC, décalage]
  postal code:
    nouns: [code postal]
  area code:
    nouns: [indicatif téléphonique, indicatif, préfixe téléphonique]
  lat:
    nouns: [latitude]
  long:
    nouns: [longitude]
  currency:
    nouns: [monnaie, devise, unité monétaire, argent, monnaie officielle, monnaie nationale]
    forward: [payer en, payer avec, utiliser, paie en, régler en]
    backward: [utilisé en, avoir cours en, circuler en]
  language:
    nouns: [langue, idiome, langue parlée]
    forward: [parler, écrit en, en, publié en, tourné en, chanté en, gens parlent]
    backward: [parlé en, se parler en, utilisé en]
  official language:
    nouns: [langue officielle, langue, langue nationale]
    forward: [parler]
    backward: [parlé en, officiel en]
  regional language:
    nouns: [langue régionale]
    backward: [parlé en]
  original language:
    nouns: [langue originale, langue d'origine, version originale]
    forward: [écrit en]
  spoken in:
    nouns: [pays, région]
    forward: [parlé en, se parler en, utilisé en]
    backward: [parler]
  language family:
    nouns: [famille de langues, famille linguistique, famille, racine, branche]
    forward: [appartenir à, descendre de, dériver de]
  script:
    nouns: [écriture, système d'écriture, alphabet]
    forward: [s'écrire en]
  speakers:
    nouns: [nombre de locuteurs, locuteurs]
    forward: [parlé par, personnes parlent, gens parlent]
    backward: [parler]
    adjectives: [parlé]
  iso 6393 code:
    nouns: [code ISO, code de langue, code]
  ethnic group:
    nouns: [groupe ethnique, ethnie, peuple, communauté, minorité]
    forward: [peuplé par]
    backward: [vivre en, habiter]
  demonym:
    nouns: [gentilé, nom des habitants]
    forward: [habitants s'appellent, appeler les habitants]
  anthem:
    nouns: [hymne, hymne national]
  motto:
    nouns: [devise, slogan, maxime]
  flag:
    nouns: [drapeau]
  symbol:
    nouns: [symbole, emblème]
  gross domestic product:
    nouns: [PIB, produit intérieur brut]
    adjectives: [riche]
  human development index:
    nouns: [indice de développement humain, IDH]
    adjectives: [développé]
  top level domain:
    nouns: [domaine internet, extension]
  drives on:
    nouns: [sens de circulation]
    forward: [rouler à, conduire à]
  climate:
    nouns: [climat]
  named after:
    nouns: [éponyme, origine du nom]
    forward: [nommé d'après, tirer son nom de, devoir son nom à, porter le nom de, nommé en l'honneur de]
    backward: [donner son nom à]
  settlement type:
    nouns: [type de localité, statut]
  census year:
    nouns: [année du recensement, recensement]
  iucn category:
    nouns: [catégorie UICN, catégorie de protection]

  # Buildings and transport
  architect:
    nouns: [architecte, concepteur, bâtisseur, maître d'œuvre]
    forward: [conçu par, dessiné par, construit par, bâti par]
    backward: [concevoir, dessiner, construire, bâtir, édifier, dessiner les plans de, imaginer, réaliser, derrière]
  architectural style:
    nouns: [style architectural, style, architecture]
    forward: [construit dans le style, de style]
  significant building:
    nouns: [bâtiment, édifice, réalisation, œuvre, construction]
    forward: [concevoir, construire, dessiner, bâtir]
    backward: [conçu par, construit par, dessiné par]
  significant project:
    nouns: [projet, grand projet, réalisation]
    forward: [concevoir, travailler sur]
    backward: [conçu par]
  builder:
    nouns: [constructeur, bâtisseur, chantier]
    forward: [construit par, bâti par, fabriqué par]
    backward: [construire, bâtir, fabriquer]
  year of construction:
    nouns: [année de construction, date de construction, construction]
    forward: [construit, bâti, érigé, édifié, dater de]
    adjectives: [ancien, vieux]
  building start date:
    nouns: [début de la construction, début des travaux]
    forward: [construit, construction commencer, commencé]
  completion date:
    nouns: [date d'achèvement, achèvement, date de fin, fin, dernier épisode]
    forward: [achevé, terminé, fini, construit, se terminer, prendre fin]
  opening date:
    nouns: [date d'ouverture, ouverture, inauguration, mise en service]
    forward: [ouvrir, ouvert, inauguré, mis en service, construit]
    adjectives: [ancien, vieux, récent]
  opening year:
    nouns: [année d'ouverture, ouverture, inauguration, mise en service]
    forward: [ouvrir, ouvert, inauguré, mis en service]
    adjectives: [ancien, vieux, récent]
  closing date:
    nouns: [date de fermeture, fermeture]
    forward: [fermer, fermé]
  floor count:
    nouns: [nombre d'étages, étages, niveaux]
  floor area:
    nouns: [surface de plancher, surface]
  number of rooms:
    nouns: [nombre de chambres, chambres, pièces]
  bed count:
    nouns: [nombre de lits, lits]
  capacity:
    nouns: [capacité, nombre de places, places, spectateurs, contenance]
    forward: [accueillir, contenir, accueillir de personnes, contenir de personnes]
    adjectives: [grand]
  tenant:
    nouns: [occupant, locataire, club résident]
    forward: [occupé par, accueillir]
    backward: [occuper, jouer à, louer]
  number of visitors:
    nouns: [nombre de visiteurs, visiteurs, fréquentation]
    forward: [visité par, attirer, accueillir, personnes visitent, gens visitent]
    backward: [visiter]
    adjectives: [visité, fréquenté]
  collection:
    nouns: [collection]
    forward: [exposer, conserver]
  museum:
    nouns: [musée, galerie]
    forward: [exposé à, conservé à, se trouver à]
    backward: [exposer, conserver, abriter]
  curator:
    nouns: [conservateur, conservatrice]
  nrhp reference number:
    nouns: [numéro NRHP, numéro de référence]
  added:
    nouns: [date d'inscription]
    forward: [inscrit, classé, ajouté]
  crosses:
    nouns: [cours d'eau franchi, fleuve, rivière]
    forward: [traverser, franchir, enjamber, passer au-dessus de, sur, surplomber, passer sur, chevaucher]
    backward: [traversé par, franchi par, enjambé par, passer sous, couler sous]
  bridge carries:
    nouns: [voie portée]
    forward: [porter, supporter]
    backward: [passer sur]
  mainspan:
    nouns: [portée principale, portée, travée]
  maintained by:
    nouns: [gestionnaire]
    forward: [entretenu par, géré par]
    backward: [entretenir, gérer]
  route start:
    nouns: [point de départ, départ, début, origine]
    forward: [commencer à, partir de, débuter à]
  route end:
    nouns: [terminus, point d'arrivée, arrivée, fin]
    forward: [finir à, se terminer à, mener à, aller à]
  route junction:
    nouns: [jonction, échangeur, intersection, croisement]
    forward: [croiser, rejoindre]
  route number:
    nouns: [numéro de route]
  serving railway line:
    nouns: [ligne, ligne ferroviaire, ligne de chemin de fer]
    forward: [desservi par, sur]
    backward: [desservir, s'arrêter à]
  number of stations:
    nouns: [nombre de stations, stations, gares, arrêts]
  number of lines:
    nouns: [nombre de lignes, lignes]
  line length:
    nouns: [longueur de la ligne, longueur]
    adjectives: [long, court]
  railway platforms:
    nouns: [nombre de quais, quais]
  railway rolling stock:
    nouns: [matériel roulant, train]
  passengers per year:
    nouns: [nombre de passagers, passagers, voyageurs, trafic, fréquentation]
    forward: [transporter, accueillir]
    adjectives: [fréquenté]
  hub airport:
    nouns: [hub, plate-forme de correspondance, base, aéroport principal, aéroport de base]
    forward: [basé à, opérer depuis]
    backward: [servir de hub à]
  target airport:
    nouns: [aéroport desservi, aéroport, destination]
    forward: [desservir, voler vers, atterrir à, servir]
    backward: [desservi par]
  destination:
    nouns: [destination]
    forward: [desservir, aller à, voler vers, servir]
    backward: [desservi par]
  alliance:
    nouns: [alliance]
    forward: [membre de, faire partie de, appartenir à]
    backward: [regrouper]
  fleet size:
    nouns: [taille de la flotte, flotte, nombre d'avions, avions]
  frequent flyer:
    nouns: [programme de fidélité]
  iata airline code:
    nouns: [code IATA, code AITA, code]
  icao airline code:
    nouns: [code OACI, code ICAO, code]
  faa location identifier:
    nouns: [code FAA]
  runway length:
    nouns: [longueur de piste, longueur de la piste, piste]
    adjectives: [long]
  runway surface:
    nouns: [revêtement de la piste, surface de la piste]
  runway designation:
    nouns: [nom de la piste, piste]
  manufacturer:
    nouns: [fabricant, constructeur, producteur, marque]
    forward: [fabriqué par, construit par, produit par]
    backward: [fabriquer, construire, produire]
  assembly:
    nouns: [lieu d'assemblage, usine, assemblage]
    forward: [assemblé à, fabriqué à, construit à, produit à]
    backward: [assembler]
  body style:
    nouns: [carrosserie, type de carrosserie]
  layout:
    nouns: [architecture, disposition, configuration]
  transmission:
    nouns: [transmission, boîte de vitesses]
  engine:
    nouns: [moteur, motorisation]
    forward: [propulsé par, motorisé par]
    backward: [propulser, équiper]
  wheelbase:
    nouns: [empattement]
  automobile platform:
    nouns: [plate-forme, châssis, base]
    forward: [construit sur, basé sur]
  related mean of transportation:
    nouns: [véhicule apparenté, modèle apparenté, modèle proche]
    forward: [apparenté à, proche de]
    backward: [apparenté à]
  production start year:
    nouns: [début de production, année de lancement]
    forward: [produit à partir de, lancé, commercialisé, entrer en production]
  production end year:
    nouns: [fin de production]
    forward: [produit jusqu'en, arrêté]
  number built:
    nouns: [nombre d'exemplaires, exemplaires]
    forward: [construit, produit]
  top speed:
    nouns: [vitesse maximale, vitesse de pointe, vitesse]
    forward: [rouler à, aller à]
    adjectives: [rapide, vite, lent]
  design company:
    nouns: [bureau d'études, concepteur]
    forward: [conçu par, dessiné par]
    backward: [concevoir, dessiner]
  ship launch:
    nouns: [date de lancement, mise à l'eau]
    forward: [lancé, mis à l'eau]
  ship beam:
    nouns: [maître-bau, largeur]
    adjectives: [large]
  ship draft:
    nouns: [tirant d'eau]
  commissioning date:
    nouns: [date de mise en service]
    forward: [mis en service, entrer en service]
  homeport:
    nouns: [port d'attache, port]
    forward: [basé à]
  maiden flight:
    nouns: [premier vol, vol inaugural]
    forward: [voler pour la première fois]

  # Space and nature
  mission:
    nouns: [mission, mission spatiale, vol]
    forward: [participer à, voler sur, membre de l'équipage de, astronaute de]
  crew members:
    nouns: [équipage, membre d'équipage, astronaute, cosmonaute]
    forward: [piloté par]
    backward: [participer à, à bord de, voler sur]
  launch site:
    nouns: [site de lancement, base de lancement, pas de tir]
    forward: [lancé depuis, lancé de, décoller de]
  launch date:
    nouns: [date de lancement, lancement, décollage]
    forward: [lancé, décoller]
  landing date:
    nouns: [date d'atterrissage, atterrissage]
    forward: [atterrir, se poser]
  launch vehicle:
    nouns: [lanceur, fusée]
    forward: [lancé par]
    backward: [lancer]
  time in space:
    nouns: [temps passé dans l'espace]
    forward: [passer dans l'espace]
  next mission:
    nouns: [mission suivante]
    forward: [suivi par]
    backward: [suivre]
  previous mission:
    nouns: [mission précédente]
    forward: [précédé par]
    backward: [précéder]
  discoverer:
    nouns: [découvreur, découvreuse, auteur de la découverte]
    forward: [découvert par, trouvé par, observé par]
    backward: [découvrir, trouver, observer, identifier]
  discovered:
    nouns: [date de découverte, découverte]
    forward: [découvert, trouvé]
  inventor:
    nouns: [inventeur, inventrice, créateur]
    forward: [inventé par, créé par, mis au point par]
    backward: [inventer, créer, mettre au point]
  satellite of:
    nouns: [planète]
    forward: [orbiter autour de, tourner autour de, lune de]
  orbital period:
    nouns: [période orbitale, période de révolution]
  mean radius:
    nouns: [rayon, taille]
    adjectives: [grand, gros]
  temperature:
    nouns: [température]
    adjectives: [chaud, froid]
  constellation:
    nouns: [constellation]
    forward: [dans]
  kingdom:
    nouns: [règne]
    forward: [appartenir à, classé dans]
  phylum:
    nouns: [embranchement, phylum]
    forward: [appartenir à]
  class:
    nouns: [classe, catégorie, type]
    forward: [appartenir à, sorte de, classé dans]
  order:
    nouns: [ordre]
    forward: [appartenir à]
  family:
    nouns: [famille]
    forward: [appartenir à, membre de, faire partie de]
  genus:
    nouns: [genre]
    forward: [appartenir à]
  species:
    nouns: [espèce, race]
    forward: [appartenir à]
  breed:
    nouns: [race]
  conservation status:
    nouns: [statut de conservation, statut]
    adjectives: [menacé, en danger]
  binomial authority:
    nouns: [descripteur, autorité]
    forward: [décrit par, nommé par]
    backward: [décrire, nommer]
  synonym:
    nouns: [synonyme, autre nom]
    forward: [aussi appelé]
  sire:
    nouns: [père, étalon]
    forward: [engendré par]
    backward: [engendrer]
  grandsire:
    nouns: [grand-père]
  icd 10:
    nouns: [code CIM, code CIM-10]
  symptom:
    nouns: [symptôme, signe]
    forward: [provoquer, se manifester par]
  treatment:
    nouns: [traitement, remède, thérapie]
    forward: [traité par, soigné par]
    backward: [traiter, soigner, guérir]
  speciality:
    nouns: [spécialité, spécialisation, domaine]
    forward: [spécialisé en]
  iupac name:
    nouns: [nom UICPA, nom chimique]

  # Food
  ingredient:
    nouns: [ingrédient, ingrédient principal, composant, composition, recette]
    forward: [contenir, fait avec, à base de, préparé avec, composé de, falloir, besoin de, nécessiter, mettre dans, se faire avec, cuisiné avec, se préparer avec, comporter, utiliser]
    backward: [dans, entrer dans, utilisé dans]
  course:
    nouns: [type de plat, plat, parcours, circuit]
    forward: [servi en]
  serving temperature:
    nouns: [température de service]
    forward: [servi, se servir]
  calories:
    nouns: [calories, énergie]
    adjectives: [calorique]
  carbs:
    nouns: [glucides]
  fat:
    nouns: [lipides, matières grasses, graisse]
    adjectives: [gras]
  protein:
    nouns: [protéines]
  growing grape:
    nouns: [cépage, raisin]
    forward: [cultiver]
    backward: [pousser en, cultivé en]
  wine region:
    nouns: [région viticole, vignoble]
    forward: [cultivé en, pousser en]

  # Books, films, music and games
  author:
    nouns: [auteur, autrice, auteure, écrivain, écrivaine, romancier, romancière, créateur, peintre, plume, poète, dramaturge]
    forward: [écrit par, de, rédigé par, signé par, créé par, peint par]
    backward: [écrire, rédiger, signer, créer, publier, peindre, derrière, à l'origine de, composer]
  writer:
    nouns: [auteur, scénariste, autrice, parolier, scénario, écrivain]
    forward: [écrit par, de, scénarisé par, composé par]
    backward: [écrire, scénariser, écrire le scénario de, composer, signer]
  creator:
    nouns: [créateur, créatrice, inventeur, auteur, concepteur, père, papa, inventrice, sculpteur, peintre]
    forward: [créé par, inventé par, imaginé par, conçu par, de, dessiné par]
    backward: [créer, inventer, imaginer, concevoir, dessiner, à l'origine de, derrière, donner naissance à, donner vie à, sculpter]
  illustrator:
    nouns: [illustrateur, illustratrice, dessinateur, dessinatrice]
    forward: [illustré par, dessiné par]
    backward: [illustrer, dessiner]
  cover artist:
    nouns: [illustrateur de la couverture, auteur de la couverture, couverture]
    forward: [couverture dessinée par]
    backward: [dessiner la couverture de, illustrer la couverture de]
  translator:
    nouns: [traducteur, traductrice]
    forward: [traduit par]
    backward: [traduire]
  editor:
    nouns: [rédacteur en chef, rédactrice en chef, rédacteur, éditeur, directeur de la rédaction]
    forward: [dirigé par, édité par, rédigé par]
    backward: [diriger, éditer, rédiger]
  publisher:
    nouns: [éditeur, maison d'édition, éditrice, société d'édition]
    forward: [publié par, édité par, paru chez, sorti chez, de]
    backward: [publier, éditer, sortir, faire paraître]
  publication date:
    nouns: [date de publication, date de parution, publication, parution, année de publication, date de sortie]
    forward: [publié, paru, paraître, sortir, édité, écrit, dater de]
    adjectives: [ancien, récent, vieux]
  release date:
    nouns: [date de sortie, sortie, année de sortie, date de parution, parution, lancement]
    forward: [sortir, sorti, paru, paraître, publié, lancé, diffusé, dater de, commercialisé, mis en vente, sortir en salles, arriver, disponible]
    adjectives: [ancien, récent, vieux, nouveau]
  number of pages:
    nouns: [nombre de pages, pages, longueur]
    adjectives: [long, court, épais, gros]
  isbn:
    nouns: [ISBN, numéro ISBN]
  issn:
    nouns: [ISSN]
  oclc:
    nouns: [numéro OCLC, OCLC]
  lcc:
    nouns: [cote de la bibliothèque du Congrès, LCC]
  dcc:
    nouns: [classification Dewey, cote Dewey]
  media type:
    nouns: [support, format, type de support]
    forward: [disponible en, imprimé en]
  genre:
    nouns: [genre, style, genre musical, style de musique, genre de musique, type de musique, musique, type, sorte, catégorie, type de jeu, genre de film, type de film, genre de jeu, style musical, courant musical, registre, sorte de musique]
    forward: [jouer, faire, chanter, appartenir à, relever de, classé dans, faire comme musique, jouer comme musique]
    backward: [joué par]
  literary genre:
    nouns: [genre, genre littéraire, type de livre, genre de livre, type, style, catégorie]
    forward: [appartenir à, relever de]
  non fiction subject:
    nouns: [sujet, thème]
    forward: [parler de, traiter de, porter sur, sur, consacré à]
  subject:
    nouns: [sujet, thème, catégorie]
    forward: [parler de, traiter de, porter sur]
  series:
    nouns: [série, saga, franchise, cycle, collection]
    forward: [faire partie de, appartenir à, dans, épisode de, apparaître dans, personnage de]
    backward: [comprendre, contenir]
  subsequent work:
    nouns: [suite, œuvre suivante, livre suivant, album suivant, épisode suivant, tome suivant, successeur]
    forward: [suivi par, précéder]
    backward: [suivre, faire suite à, venir après, après]
  previous work:
    nouns: [œuvre précédente, livre précédent, album précédent, épisode précédent, tome précédent, prédécesseur]
    forward: [précédé par, suivre, faire suite à, suite de]
    backward: [précéder, venir avant, avant]
  based on:
    nouns: [œuvre d'origine, source, base]
    forward: [basé sur, adapté de, tiré de, inspiré de, adaptation de, d'après]
    backward: [inspirer, adapté en]
  circulation:
    nouns: [tirage, diffusion, exemplaires]
    forward: [tiré à]
  frequency of publication:
    nouns: [périodicité, fréquence de parution]
    forward: [paraître]
  director:
    nouns: [réalisateur, réalisatrice, metteur en scène, cinéaste, directeur, directrice, réalisation, mise en scène, metteuse en scène]
    forward: [réalisé par, de, tourné par, mis en scène par, dirigé par, fait par]
    backward: [réaliser, tourner, mettre en scène, diriger, faire, derrière, derrière la caméra de, signer, filmer]
  starring:
    nouns: [acteur, actrice, vedette, distribution, casting, interprète, comédien, comédienne, star, tête d'affiche, acteur principal, actrice principale, rôle principal, premier rôle]
    forward: [avec, mettre en vedette, interprété par, joué par, mettre en scène]
    backward: [jouer dans, tourner dans, apparaître dans, figurer dans, à l'affiche de, avoir un rôle dans, participer à, tenir un rôle dans, tenir le rôle principal de, donner la réplique dans]
  guest:
    nouns: [invité, invitée, vedette invitée]
    forward: [inviter, avec]
    backward: [invité dans, apparaître dans]
  producer:
    nouns: [producteur, productrice]
    forward: [produit par, financé par]
    backward: [produire, financer]
  executive producer:
    nouns: [producteur exécutif, productrice exécutive, producteur délégué, producteur]
    forward: [produit par]
    backward: [produire]
  studio:
    nouns: [studio, société de production, maison de production]
    forward: [produit par, enregistré à]
    backward: [produire]
  company:
    nouns: [entreprise, société, compagnie, société de production]
    forward: [produit par, travailler pour]
    backward: [produire]
  distributor:
    nouns: [distributeur, société de distribution]
    forward: [distribué par, diffusé par]
    backward: [distribuer, diffuser]
  cinematography:
    nouns: [directeur de la photographie, chef opérateur, photographie, cadreur]
    forward: [filmé par, photographié par]
    backward: [filmer, photographier]
  editing:
    nouns: [monteur, monteuse, montage]
    forward: [monté par]
    backward: [monter]
  music composer:
    nouns: [compositeur, compositrice, musique, bande originale, bande-son, auteur de la musique]
    forward: [composé par, mis en musique par, musique de]
    backward: [composer, composer la musique de, écrire la musique de, faire la musique de, signer la musique de, mettre en musique]
  composer:
    nouns: [compositeur, compositrice, musique, générique, bande originale]
    forward: [composé par, écrit par, mis en musique par]
    backward: [composer, écrire, composer la musique de, mettre en musique]
  theme music composer:
    nouns: [compositeur du générique, générique]
    forward: [générique composé par]
    backward: [composer le générique de]
  opening theme:
    nouns: [générique, générique de début, chanson du générique]
  lyrics:
    nouns: [parolier, parolière, paroles, auteur des paroles]
    forward: [écrit par, paroles de]
    backward: [écrire les paroles de, écrire]
  narrator:
    nouns: [narrateur, narratrice, voix off]
    forward: [raconté par, narré par]
    backward: [raconter, narrer]
  presenter:
    nouns: [présentateur, présentatrice, animateur, animatrice]
    forward: [présenté par, animé par]
    backward: [présenter, animer]
  animator:
    nouns: [animateur, animatrice]
    forward: [animé par]
    backward: [animer]
  voice:
    nouns: [voix, doubleur, doubleuse]
    forward: [doublé par]
    backward: [doubler, prêter sa voix à, faire la voix de, jouer, jouer le rôle de, interpréter]
  portrayer:
    nouns: [interprète, acteur, actrice, comédien]
    forward: [joué par, interprété par, incarné par]
    backward: [jouer, interpréter, incarner, jouer le rôle de, tenir le rôle de]
  character in play:
    nouns: [personnage, rôle, protagoniste, héros]
    forward: [mettre en scène]
    backward: [apparaître dans, figurer dans]
  first appearance:
    nouns: [première apparition, débuts]
    forward: [apparaître pour la première fois, débuter dans]
  last appearance:
    nouns: [dernière apparition]
    forward: [apparaître pour la dernière fois]
  setting of play:
    nouns: [cadre, lieu de l'action, décor]
    forward: [se dérouler à, se passer à]
  premiere place:
    nouns: [lieu de la première, lieu de création]
    forward: [créé à, joué pour la première fois à]
  premiere date:
    nouns: [date de la première, première, création]
    forward: [créé, joué pour la première fois]
  runtime:
    nouns: [durée, longueur, minutes]
    forward: [durer]
    adjectives: [long, court]
  budget:
    nouns: [budget, coût]
    forward: [coûter]
    adjectives: [cher, coûteux]
  gross:
    nouns: [recettes, box-office]
    forward: [rapporter, engranger]
    adjectives: [rentable]
  cost:
    nouns: [coût, prix]
    forward: [coûter]
    adjectives: [cher, coûteux]
  price:
    nouns: [prix, coût, tarif]
    forward: [coûter, valoir, vendu à]
    adjectives: [cher, coûteux, bon marché]
  number of episodes:
    nouns: [nombre d'épisodes, épisodes]
    adjectives: [long]
  number of seasons:
    nouns: [nombre de saisons, saisons]
  episode number:
    nouns: [numéro d'épisode, épisode]
  season number:
    nouns: [saison, numéro de saison]
  network:
    nouns: [réseau, chaîne, diffuseur]
    forward: [diffusé sur, diffusé par, passer sur, affilié à]
    backward: [diffuser, passer]
  channel:
    nouns: [chaîne, chaîne de télévision, canal, diffuseur]
    forward: [diffusé sur, passer sur]
    backward: [diffuser]
  former broadcast network:
    nouns: [ancien réseau]
  first air date:
    nouns: [première diffusion, date de lancement, premier épisode]
    forward: [diffusé pour la première fois, commencer à émettre, lancé, diffusé]
  last air date:
    nouns: [dernière diffusion, dernier épisode]
    forward: [diffusé pour la dernière fois, s'arrêter]
  broadcast area:
    nouns: [zone de diffusion, zone de couverture, zone]
    forward: [émettre à, diffuser à, couvrir, desservir]
  sister station:
    nouns: [station sœur, chaîne sœur]
  programme format:
    nouns: [format, programmation, genre de musique, type de programme, genre]
    forward: [diffuser, passer, jouer]
  format:
    nouns: [format, support]
    forward: [sorti en, disponible en]
  picture format:
    nouns: [format d'image, résolution]
  frequency:
    nouns: [fréquence]
    forward: [émettre sur]
  call sign:
    nouns: [indicatif, indicatif d'appel]
  former callsign:
    nouns: [ancien indicatif]
  callsign meaning:
    nouns: [signification de l'indicatif]
  licensee:
    nouns: [titulaire de la licence]
  share of audience:
    nouns: [part d'audience, audience]
    adjectives: [regardé]
  artist:
    nouns: [artiste, interprète, chanteur, chanteuse, groupe, musicien, peintre]
    forward: [de, interprété par, chanté par, enregistré par, sorti par, peint par]
    backward: [chanter, interpréter, enregistrer, sortir, peindre, faire la chanson, chanter la musique]
  album:
    nouns: [album, disque]
    forward: [sur, figurer sur, extrait de, tiré de, paru sur]
    backward: [contenir, inclure, comprendre]
  track number:
    nouns: [numéro de piste, piste]
  record label:
    nouns: [label, maison de disques, label discographique]
    forward: [signé chez, enregistrer chez, sorti chez, sous contrat avec, produit par, chez]
    backward: [signer, produire, sortir]
  recorded in:
    nouns: [lieu d'enregistrement, studio]
    forward: [enregistré à]
  record date:
    nouns: [date d'enregistrement, enregistrement]
    forward: [enregistré]
  band member:
    nouns: [membre, membre du groupe, membre actuel, musicien, musicienne, chanteur, chanteuse, guitariste, batteur, bassiste, composition, leader, claviériste, pianiste]
    forward: [composé de, se composer de, formé de, comprendre]
    backward: [jouer dans, membre de, faire partie de, chanter dans, appartenir à, composer, former, constituer]
  former band member:
    nouns: [ancien membre, ex-membre, ancien musicien, membre, membre d'origine, membre passé]
    backward: [quitter, ancien membre de, faire partie de, jouer dans, ne plus être dans, passer par]
  associated band:
    nouns: [groupe associé, groupe lié, groupe, collaborateur]
    forward: [associé à, jouer avec, jouer dans, collaborer avec, travailler avec, lié à]
    backward: [associé à, collaborer avec]
  associated musical artist:
    nouns: [artiste associé, musicien associé, collaborateur]
    forward: [associé à, jouer avec, collaborer avec, travailler avec]
    backward: [associé à, collaborer avec]
  instrument:
    nouns: [instrument, instrument de musique]
    forward: [jouer de, jouer, utiliser]
    backward: [joué par, utilisé dans]
  notable instruments:
    nouns: [instrument, guitare]
    forward: [jouer de]
  background:
    nouns: [type d'artiste, formation]
  stylistic origin:
    nouns: [origine stylistique, origine, racine, influence]
    forward: [dériver de, issu de, venir de, provenir de]
    backward: [donner naissance à, à l'origine de]
  derivative:
    nouns: [genre dérivé, dérivé]
    forward: [donner naissance à, engendrer]
    backward: [dériver de, issu de]
  music subgenre:
    nouns: [sous-genre, variante]
    forward: [comprendre]
  music fusion genre:
    nouns: [genre de fusion, fusion]
  developer:
    nouns: [développeur, développeuse, créateur, studio, concepteur, programmeur, éditeur, équipe de développement]
    forward: [développé par, créé par, conçu par, programmé par, fait par, de]
    backward: [développer, créer, concevoir, programmer, faire, coder, derrière, à l'origine de, réaliser, mettre au point]
  designer:
    nouns: [concepteur, conceptrice, designer, créateur, dessinateur, styliste]
    forward: [conçu par, dessiné par, créé par, inventé par]
    backward: [concevoir, dessiner, créer, inventer]
  computing platform:
    nouns: [plateforme, plate-forme, console, système, support, machine, appareil, ordinateur]
    forward: [tourner sur, disponible sur, sorti sur, jouable sur, se jouer sur, fonctionner sur, sur, pour, jouer sur, marcher sur, porté sur, compatible avec, exister sur]
    backward: [faire tourner]
  computing media:
    nouns: [support, média]
    forward: [distribué sur]
  computing input:
    nouns: [contrôle, périphérique, manette, commande]
    forward: [se jouer avec, contrôlé avec]
  requirement:
    nouns: [configuration requise, configuration, prérequis]
    forward: [nécessiter, exiger]
  game engine:
    nouns: [moteur de jeu, moteur]
    forward: [utiliser, tourner sous]
  modes:
    nouns: [mode de jeu, mode]
    forward: [se jouer en]
  operating system:
    nouns: [système d'exploitation, OS, système]
    forward: [tourner sous, fonctionner sous, disponible sur, compatible avec]
  programming language:
    nouns: [langage de programmation, langage]
    forward: [écrit en, programmé en, codé en, développé en]
  license:
    nouns: [licence]
    forward: [sous licence, distribué sous, publié sous]
  latest release version:
    nouns: [dernière version, version, version actuelle]
  latest release date:
    nouns: [date de la dernière version, dernière mise à jour]
    forward: [mis à jour]
  cpu:
    nouns: [processeur, CPU, puce]
    forward: [équipé de]

  # Organisations
  founded by:
    nouns: [fondateur, fondatrice, cofondateur, créateur, créatrice, cofondatrice, père fondateur]
    forward: [fondé par, créé par, établi par, lancé par, monté par]
    backward: [fonder, créer, établir, lancer, monter, cofonder, à l'origine de, derrière, instituer, bâtir, ouvrir]
  founding date:
    nouns: [date de fondation, date de création, fondation, création, indépendance, naissance, année de création, année de fondation]
    forward: [fondé, créé, établi, formé, exister depuis, dater de, voir le jour, devenir indépendant, remonter à, naître, né, ouvrir, instauré, institué, proclamé, obtenir son indépendance, gagner son indépendance, prendre son indépendance]
    adjectives: [ancien, vieux, récent]
  founding year:
    nouns: [année de fondation, année de création, fondation, création, date de création, date de fondation]
    forward: [fondé, créé, établi, formé, exister depuis, dater de, remonter à, voir le jour, naître, ouvrir]
    adjectives: [ancien, vieux, récent]
  formation date:
    nouns: [date de création, date de formation, date de fondation, création]
    forward: [formé, fondé, créé, constitué, voir le jour, dater de, remonter à, exister depuis]
    adjectives: [ancien, vieux, récent]
  formation year:
    nouns: [année de création, année de formation, année de fondation]
    forward: [formé, fondé, créé, constitué, voir le jour, dater de, remonter à, exister depuis]
    adjectives: [ancien, vieux, récent]
  foundation place:
    nouns: [lieu de fondation, lieu de création, berceau]
    forward: [fondé à, créé à, établi à, né à]
  foundation:
    nouns: [fondation, création]
    forward: [fondé, créé]
  dissolution date:
    nouns: [date de dissolution, dissolution, fin, chute, disparition]
    forward: [dissous, dissoute, se dissoudre, disparaître, prendre fin, s'effondrer, aboli, cesser d'exister]
  dissolution year:
    nouns: [année de dissolution, dissolution, fin]
    forward: [dissous, disparaître, prendre fin, aboli]
  extinction year:
    nouns: [année de disparition, fermeture, disparition, fin]
    forward: [fermer, disparaître, cesser ses activités, faire faillite]
  headquarter:
    nouns: [siège, siège social, quartier général, QG, base, bureau principal, maison mère, bureaux, locaux, quartiers généraux]
    forward: [basé à, siéger à, avoir son siège à, implanté à, installé à, situé à, domicilié à, établi à, se trouver à]
    backward: [abriter le siège de]
  industry:
    nouns: [secteur, secteur d'activité, industrie, domaine, activité, branche, filière]
    forward: [opérer dans, travailler dans, actif dans, spécialisé dans]
  product:
    nouns: [produit, production, marchandise]
    forward: [produire, fabriquer, vendre, commercialiser, proposer, développer]
    backward: [fabriqué par, produit par, vendu par, développé par]
  service:
    nouns: [service, prestation]
    forward: [fournir, proposer, offrir]
    backward: [fourni par, proposé par]
  brand:
    nouns: [marque]
  supplier:
    nouns: [fournisseur]
    forward: [fourni par]
    backward: [fournir, livrer]
  customer:
    nouns: [client, cliente, acheteur]
    forward: [acheté par, commandé par]
    backward: [acheter, commander]
  owner:
    nouns: [propriétaire, détenteur, possesseur, actionnaire, proprio, détentrice]
    forward: [appartenir à, détenu par, possédé par, racheté par, propriété de, détenue par]
    backward: [posséder, détenir, racheter, acheter, contrôler, acquérir, avoir racheté]
  owning company:
    nouns: [propriétaire, société propriétaire, maison mère, société mère]
    forward: [appartenir à, détenu par, possédé par]
    backward: [posséder, détenir, contrôler]
  parent company:
    nouns: [maison mère, société mère, organisation mère, groupe, propriétaire]
    forward: [filiale de, appartenir à, détenu par, dépendre de]
    backward: [posséder, détenir, contrôler]
  subsidiary:
    nouns: [filiale, succursale]
    forward: [posséder, détenir, contrôler, maison mère de]
    backward: [appartenir à, détenu par]
  division:
    nouns: [division, branche, unité]
  operator:
    nouns: [exploitant, opérateur, gestionnaire]
    forward: [exploité par, géré par, opéré par, utilisé par]
    backward: [exploiter, gérer, opérer, utiliser]
  key person:
    nouns: [dirigeant, dirigeante, PDG, patron, patronne, directeur général, personne clé, président]
    forward: [dirigé par, géré par]
    backward: [diriger, gérer, à la tête de]
  ceo:
    nouns: [PDG, directeur général, directrice générale, patron]
    forward: [dirigé par]
    backward: [diriger, à la tête de]
  board:
    nouns: [conseil d'administration]
    forward: [siéger au conseil de, administrateur de]
  number of employees:
    nouns: [nombre d'employés, employés, salariés, effectif, personnel, collaborateurs, personnes]
    forward: [employer, personnes travaillent, gens travaillent, employés travaillent, salariés travaillent, employer de personnes]
    backward: [travailler chez, travailler pour]
    adjectives: [grand, gros, petit]
  staff:
    nouns: [personnel, effectif, employés, salariés]
    forward: [employer]
    backward: [travailler à]
  number of locations:
    nouns: [nombre de sites, magasins, boutiques, points de vente, agences, restaurants]
  number of members:
    nouns: [nombre de membres, membres, adhérents, effectif]
    adjectives: [grand]
  member:
    nouns: [membre, participant, adhérent]
    forward: [composé de, comprendre, regrouper]
    backward: [membre de, appartenir à, faire partie de]
  member of:
    nouns: [appartenance, organisation, groupe, équipe]
    forward: [membre de, appartenir à, faire partie de]
    backward: [comprendre]
  revenue:
    nouns: [chiffre d'affaires, revenus, recettes, ventes]
    forward: [gagner, générer, rapporter]
    adjectives: [riche, gros]
  net income:
    nouns: [bénéfice, résultat net, profit]
    forward: [gagner]
    adjectives: [rentable]
  operating income:
    nouns: [résultat d'exploitation, résultat opérationnel]
  assets:
    nouns: [actifs, total des actifs]
  equity:
    nouns: [capitaux propres, fonds propres]
  region served:
    nouns: [zone desservie, région desservie, marché]
    forward: [desservir, opérer en, présent en]
    backward: [desservi par]
  slogan:
    nouns: [slogan, devise, accroche]
  purpose:
    nouns: [but, objectif, mission, vocation]
    forward: [œuvrer pour, viser à, servir à]
  affiliation:
    nouns: [affiliation, rattachement, réseau]
    forward: [affilié à, membre de, appartenir à, rattaché à, associé à]
  type:
    nouns: [type, sorte, genre, catégorie, nature, forme, statut]
    forward: [sorte de, type de, classé comme]
  hypernym:
    nouns: [sorte, type, genre]
  status:
    nouns: [statut, état, situation]
  abbreviation:
    nouns: [abréviation, sigle, acronyme, initiales]
    forward: [abrégé en]
    backward: [signifier, vouloir dire, désigner]
  meaning:
    nouns: [signification, sens]
    forward: [signifier, vouloir dire]
  homepage:
    nouns: [site web, site, site internet, site officiel, page d'accueil, page web, adresse web, URL]
  email:
    nouns: [adresse e-mail, e-mail, courriel, mail, adresse électronique]
  telephone:
    nouns: [numéro de téléphone, téléphone, numéro]
  number of students:
    nouns: [nombre d'étudiants, étudiants, élèves, effectif, inscrits]
    forward: [accueillir, étudiants étudient, étudiants inscrits, étudiants fréquentent, personnes étudient, accueillir d'étudiants]
    backward: [étudier à, inscrit à, fréquenter]
    adjectives: [grand, gros, petit]
  number of undergraduate students:
    nouns: [nombre d'étudiants de premier cycle, étudiants de premier cycle, étudiants en licence]
  number of postgraduate students:
    nouns: [nombre d'étudiants de troisième cycle, étudiants de troisième cycle, étudiants en master]
  number of doctoral students:
    nouns: [nombre de doctorants, doctorants]
  faculty size:
    nouns: [nombre d'enseignants, enseignants, professeurs, corps enseignant]
    backward: [enseigner à]
  campus:
    nouns: [campus, type de campus]
  endowment:
    nouns: [dotation, fonds]
    adjectives: [riche]
  official school colour:
    nouns: [couleur officielle, couleur]
  colour:
    nouns: [couleur, teinte, coloris]
  mascot:
    nouns: [mascotte]
  athletics:
    nouns: [sport, association sportive, ligue sportive, athlétisme]
    forward: [pratiquer, concourir dans]
  principal:
    nouns: [directeur, directrice, proviseur, principal, chef d'établissement]
    forward: [dirigé par]
    backward: [diriger]
  dean:
    nouns: [doyen, doyenne]
  rector:
    nouns: [recteur, rectrice]
  grades:
    nouns: [classes, niveaux]

  # Sport
  team:
    nouns: [équipe, club, formation, écurie]
    forward: [jouer pour, jouer à, jouer dans, évoluer à, joueur de, joueuse de, membre de, porter le maillot de, courir pour, sous contrat avec, signer à, porter les couleurs de, défendre les couleurs de, appartenir à]
    backward: [recruter, aligner]
  currentclub:
    nouns: [club actuel, équipe actuelle, club, équipe]
    forward: [jouer actuellement à, jouer pour, évoluer à]
  former team:
    nouns: [ancienne équipe, ancien club, équipe précédente, équipe, club]
    forward: [jouer auparavant pour, jouer pour, passer par, quitter, évoluer à]
  youthclubs:
    nouns: [club formateur, club junior, centre de formation]
    forward: [formé à]
  nationalteam:
    nouns: [équipe nationale, sélection, sélection nationale]
    forward: [représenter, sélectionné en, jouer pour]
  debut team:
    nouns: [première équipe, premier club]
    forward: [débuter à, faire ses débuts avec]
  debut:
    nouns: [débuts, premier match]
    forward: [débuter]
  draft team:
    nouns: [équipe de repêchage]
    forward: [drafté par, repêché par, sélectionné par]
    backward: [drafter, repêcher]
  draft year:
    nouns: [année de draft, année de repêchage]
    forward: [drafté, repêché]
  draft pick:
    nouns: [choix de draft, rang de repêchage]
  draft round:
    nouns: [tour de draft, tour de repêchage]
  position:
    nouns: [poste, position, rôle, place]
    forward: [jouer, jouer comme, jouer au poste de, évoluer comme, occuper]
  number:
    nouns: [numéro, numéro de maillot, dossard]
    forward: [porter]
  league:
    nouns: [ligue, championnat, division, compétition]
    forward: [jouer en, évoluer en, participer à, disputer, membre de]
    backward: [comprendre]
  sport:
    nouns: [sport, discipline]
    forward: [pratiquer, jouer à]
    backward: [pratiqué à, pratiqué par]
  ground:
    nouns: [stade, terrain, enceinte, salle, arène, domicile, antre, pelouse]
    forward: [jouer à, jouer à domicile à, recevoir à, évoluer à, disputer ses matchs à, jouer ses matchs à, jouer]
    backward: [accueillir]
  manager:
    nouns: [entraîneur, entraîneuse, manager, coach, sélectionneur, responsable, chef, gérant]
    forward: [entraîné par, dirigé par, coaché par, géré par]
    backward: [entraîner, diriger, coacher, gérer, encadrer]
  coach:
    nouns: [entraîneur, entraîneuse, coach, sélectionneur]
    forward: [entraîné par, coaché par]
    backward: [entraîner, coacher]
  former coach:
    nouns: [ancien entraîneur, ex-entraîneur]
    backward: [entraîner autrefois]
  trainer:
    nouns: [entraîneur, formateur]
    forward: [entraîné par, formé par]
    backward: [entraîner, former]
  manager club:
    nouns: [club entraîné, équipe entraînée, club, équipe]
    forward: [entraîner, diriger, entraîneur de]
    backward: [entraîné par, dirigé par]
  captain:
    nouns: [capitaine]
    forward: [mené par]
  current member:
    nouns: [joueur, joueuse, membre actuel, effectif]
    backward: [jouer pour, jouer à]
  season:
    nouns: [saison, saison en cours]
  number of teams:
    nouns: [nombre d'équipes, équipes, clubs]
  champion:
    nouns: [champion, championne, vainqueur, gagnant, gagnante, tenant du titre]
    forward: [remporté par, gagné par]
    backward: [gagner, remporter]
  most successful club:
    nouns: [club le plus titré, équipe la plus titrée]
  relegation:
    nouns: [relégation, division inférieure]
    forward: [relégué en]
  promotion:
    nouns: [promotion, division supérieure]
    forward: [promu en]
  confederation:
    nouns: [confédération, fédération]
  career prize money:
    nouns: [gains, gains en carrière, gains en tournois]
    forward: [gagner, empocher]
    adjectives: [riche]
  plays:
    nouns: [main, prise de raquette, style de jeu]
    forward: [jouer de]
    adjectives: [droitier, gaucher]
  batting side:
    nouns: [côté de frappe]
    forward: [frapper]
  throwing side:
    nouns: [bras de lancer]
    forward: [lancer]
  shoots:
    nouns: [côté de tir]
    forward: [tirer]
  goals:
    nouns: [buts, nombre de buts]
    forward: [marquer]
  races:
    nouns: [courses, nombre de courses, grands prix]
    forward: [disputer, courir]
  wins:
    nouns: [victoires, nombre de victoires]
    forward: [gagner, remporter]
  race:
    nouns: [course]
    forward: [courir, remporter, participer à]
  race horse:
    nouns: [cheval de course, cheval]
    forward: [monter, entraîner]
  first driver:
    nouns: [vainqueur, gagnant, premier pilote]
    forward: [remporté par, gagné par]
    backward: [gagner, remporter, finir premier de]
  second driver:
    nouns: [deuxième pilote, deuxième]
    backward: [finir deuxième de]
  third driver:
    nouns: [troisième pilote, troisième]
    backward: [finir troisième de]
  pole driver:
    nouns: [poleman, pole position]
    backward: [partir en pole de]
  fastest driver:
    nouns: [pilote le plus rapide, meilleur tour]
  first driver team:
    nouns: [écurie gagnante, équipe gagnante]
    forward: [remporté par]
    backward: [gagner]
  distance:
    nouns: [distance, longueur]
    adjectives: [long, loin]
  former partner:
    nouns: [ancien partenaire, ancienne partenaire, ex-partenaire]
    forward: [patiner autrefois avec]
  current partner:
    nouns: [partenaire actuel, partenaire]
    forward: [patiner avec]
    backward: [patiner avec]
  choreographer:
    nouns: [chorégraphe]
    forward: [chorégraphié par]
    backward: [chorégraphier]
  former choreographer:
    nouns: [ancien chorégraphe, ancienne chorégraphe]
  billed:
    nouns: [ville annoncée]
    forward: [annoncé de]
  referee:
    nouns: [arbitre]
    forward: [arbitré par]
    backward: [arbitrer]
  opponent:
    nouns: [adversaire, rival, opposant, ennemi]
    forward: [affronter, s'opposer à]
    backward: [affronter]
  highlights:
    nouns: [palmarès, faits marquants]

  # Events and wars
  date:
    nouns: [date, jour, année, moment]
    forward: [avoir lieu, se dérouler, se passer, se produire, commencer, débuter, célébré, fêté, tomber, se tenir, éclater, dater de, livré, survenir, arriver, remonter à, dater]
    adjectives: [ancien, récent]
  year:
    nouns: [année, an, date]
    forward: [en, avoir lieu, dater de]
  start date:
    nouns: [date de début, début, commencement]
    forward: [commencer, débuter, démarrer, éclater]
  end date:
    nouns: [date de fin, fin]
    forward: [finir, se terminer, prendre fin, s'achever]
  place:
    nouns: [lieu, endroit, emplacement, site, champ de bataille, théâtre]
    forward: [avoir lieu à, se dérouler à, se passer à, se produire à, livré à, se tenir à, à]
    backward: [théâtre de, accueillir]
  venue:
    nouns: [lieu, site, salle]
    forward: [se tenir à, avoir lieu à, se dérouler à]
    backward: [accueillir]
  host city:
    nouns: [ville hôte, ville organisatrice, pays hôte]
    forward: [organisé à, se tenir à, avoir lieu à]
    backward: [accueillir, organiser]
  organizer:
    nouns: [organisateur, organisatrice]
    forward: [organisé par]
    backward: [organiser]
  participant:
    nouns: [participant, participante]
    forward: [réunir]
    backward: [participer à, prendre part à, assister à]
  previous event:
    nouns: [édition précédente, événement précédent]
    forward: [précédé par]
    backward: [précéder]
  following event:
    nouns: [édition suivante, événement suivant]
    forward: [suivi par]
    backward: [suivre]
  observed by:
    forward: [célébré par, fêté par, observé par]
    backward: [célébrer, fêter]
  commander:
    nouns: [commandant, général, chef, chef militaire, chef de guerre, commandement, officier]
    forward: [commandé par, mené par, dirigé par]
    backward: [commander, mener, diriger, combattre à, à la tête de, mener les troupes à, diriger les troupes à, commander les troupes à]
  notable commander:
    nouns: [commandant célèbre, commandant]
    forward: [commandé par]
    backward: [commander]
  battle:
    nouns: [bataille, guerre, conflit, campagne, combat]
    forward: [combattre à, participer à, prendre part à, se battre à, servir pendant, engagé dans]
    backward: [impliquer]
  combatant:
    nouns: [belligérant, combattant, camp, participant, adversaire]
    forward: [opposer, impliquer]
    backward: [combattre à, participer à, s'affronter à, se battre à, prendre part à]
  is part of military conflict:
    nouns: [guerre, conflit, campagne]
    forward: [faire partie de, pendant, lors de, durant, appartenir à, s'inscrire dans]
    backward: [comprendre, inclure]
  result:
    nouns: [résultat, issue, vainqueur, dénouement, conséquence, gagnant, victoire]
    forward: [se terminer par, se solder par, remporté par, gagné par, finir par]
    backward: [gagner, remporter, sortir vainqueur de, l'emporter à]
  causalties:
    nouns: [pertes, victimes, morts, bilan]
    forward: [tuer, personnes mortes, faire de morts, faire de victimes]
    backward: [mourir à]
    adjectives: [meurtrier, sanglant]
  strength:
    nouns: [forces, effectifs, forces en présence, troupes, soldats]
  territory:
    nouns: [territoire, changement territorial]
  military branch:
    nouns: [arme, armée, branche, corps]
    forward: [servir dans, appartenir à, s'engager dans]
  military command:
    nouns: [commandement]
    forward: [commander, diriger]
    backward: [commandé par]
  military unit:
    nouns: [unité, unité militaire, régiment]
    forward: [servir dans, appartenir à]
  military rank:
    nouns: [grade, rang, classement]
    forward: [promu, classé]
  military unit size:
    nouns: [taille de l'unité, effectif]
  allegiance:
    nouns: [allégeance, camp, pays]
    forward: [fidèle à, servir, combattre pour, se battre pour]
  service start year:
    nouns: [début de service]
    forward: [s'engager, entrer dans l'armée, entrer en service]
  service end year:
    nouns: [fin de service]
    forward: [quitter l'armée, servir jusqu'en]
  garrison:
    nouns: [garnison, base, caserne]
    forward: [stationné à, basé à, en garnison à]
  command structure:
    nouns: [structure de commandement, unité supérieure]
    forward: [faire partie de, dépendre de]
  used in war:
    nouns: [guerre, conflit]
    forward: [utilisé pendant, servir pendant]
  aircraft fighter:
    nouns: [avion de chasse, chasseur, avion]
    forward: [utiliser, voler sur]
  role:
    nouns: [rôle, fonction, mission]
    forward: [servir de]
  related:
    nouns: [élément lié, apparenté]
    forward: [lié à, apparenté à, proche de, en rapport avec]
    backward: [lié à, apparenté à]

classes:
  # People
  person: [personne, gens, individu, humain, quelqu'un, homme, femme, personnalité, célébrité]
  scientist: [scientifique, chercheur, chercheuse, savant, savante, universitaire]
  artist: [artiste]
  musical artist: [musicien, musicienne, chanteur, chanteuse, artiste, interprète, rappeur, rappeuse]
  instrumentalist: [instrumentiste]
  guitarist: [guitariste]
  actor: [acteur, actrice, comédien, comédienne]
  voice actor: [doubleur, doubleuse, comédien de doublage]
  comedian: [humoriste, comique]
  comics creator: [auteur de bande dessinée, dessinateur, dessinatrice, bédéiste]
  painter: [peintre]
  sculptor: [sculpteur, sculptrice]
  photographer: [photographe]
  fashion designer: [couturier, couturière, styliste]
  writer: [écrivain, écrivaine, auteur, autrice, romancier, romancière]
  poet: [poète, poétesse]
  screen writer: [scénariste]
  journalist: [journaliste, reporter]
  presenter: [présentateur, présentatrice, animateur, animatrice]
  philosopher: [philosophe, penseur, penseuse]
  economist: [économiste]
  historian: [historien, historienne]
  engineer: [ingénieur, ingénieure]
  entomologist: [entomologiste]
  architect: [architecte]
  astronaut: [astronaute, cosmonaute, spationaute]
  chef: [chef cuisinier, cuisinier, cuisinière]
  model: [mannequin, modèle]
  beauty queen: [reine de beauté, miss]
  criminal: [criminel, criminelle]
  judge: [juge, magistrat, magistrate]
  employee: [employé, employée, salarié, salariée, collaborateur, collègue]
  politician: [personnalité politique, homme politique, femme politique, politicien, politicienne, homme d'État]
  office holder: [responsable politique, homme politique, femme politique, politicien, élu, élue, dirigeant]
  president: [président, présidente]
  prime minister: [premier ministre, première ministre]
  chancellor: [chancelier, chancelière]
  governor: [gouverneur, gouverneure]
  mayor: [maire]
  senator: [sénateur, sénatrice]
  congressman: [membre du Congrès, représentant]
  member of parliament: [député, députée, parlementaire]
  ambassador: [ambassadeur, ambassadrice, diplomate]
  monarch: [monarque, roi, reine, souverain, souveraine, empereur, impératrice]
  royalty: [membre de la royauté, prince, princesse, roi, reine]
  noble: [noble, aristocrate]
  military person: [militaire, soldat, officier, général]
  cleric: [religieux, ecclésiastique, prêtre]
  saint: [saint, sainte]
  pope: [pape, souverain pontife]
  cardinal: [cardinal]
  christian bishop: [évêque]
  athlete: [sportif, sportive, athlète, joueur, joueuse]
  soccer player: [footballeur, footballeuse, joueur de football, joueur de foot, joueuse de football, joueur]
  tennis player: [joueur de tennis, joueuse de tennis, tennisman, tenniswoman]
  baseball player: [joueur de baseball, joueuse de baseball]
  basketball player: [basketteur, basketteuse, joueur de basket, joueur de basket-ball]
  ice hockey player: [hockeyeur, hockeyeuse, joueur de hockey, joueur de hockey sur glace]
  american football player: [joueur de football américain]
  gridiron football player: [joueur de football américain, joueur de football canadien]
  rugby player: [joueur de rugby, rugbyman, joueuse de rugby]
  volleyball player: [volleyeur, volleyeuse, joueur de volley]
  golf player: [golfeur, golfeuse, joueur de golf]
  chess player: [joueur d'échecs, joueuse d'échecs]
  cricketer: [joueur de cricket]
  cyclist: [cycliste, coureur cycliste]
  swimmer: [nageur, nageuse]
  boxer: [boxeur, boxeuse]
  skier: [skieur, skieuse]
  wrestler: [catcheur, catcheuse, lutteur, lutteuse]
  martial artist: [pratiquant d'arts martiaux, combattant]
  figure skater: [patineur artistique, patineur, patineuse]
  winter sport player: [sportif d'hiver]
  jockey: [jockey]
  horse trainer: [entraîneur de chevaux]
  racing driver: [pilote automobile, pilote, pilote de course]
  formula one racer: [pilote de Formule 1, pilote de F1, pilote]
  motorsport racer: [pilote de course]
  coach: [entraîneur, entraîneuse, coach]
  college coach: [entraîneur universitaire]
  soccer manager: [entraîneur de football, entraîneur]
  sports manager: [entraîneur, manager]
  fictional character: [personnage de fiction, personnage, héros, héroïne]
  comics character: [personnage de bande dessinée, personnage de BD, super-héros]
  animanga character: [personnage de manga, personnage d'anime]
  ethnic group: [groupe ethnique, ethnie, peuple, tribu]

  # Places
  place: [lieu, endroit, site, emplacement]
  populated place: [lieu habité, localité, territoire]
  settlement: [localité, ville, commune, village, agglomération, municipalité]
  city: [ville, cité, métropole, commune, grande ville]
  town: [ville, bourg, petite ville, commune]
  village: [village, hameau]
  country: [pays, nation, État, république, royaume, empire]
  continent: [continent]
  region: [région, zone]
  administrative region: [région administrative, région, État, province, département, comté, district, canton]
  island: [île, îlot]
  natural place: [site naturel, lieu naturel]
  mountain: [montagne, sommet, mont, pic, colline, cime]
  mountain range: [chaîne de montagnes, massif, cordillère]
  mountain pass: [col]
  volcano: [volcan]
  cave: [grotte, caverne, gouffre]
  glacier: [glacier]
  valley: [vallée]
  desert: [désert]
  body of water: [étendue d'eau, plan d'eau]
  river: [cours d'eau, fleuve, rivière]
  stream: [cours d'eau, rivière, fleuve, ruisseau, torrent, affluent]
  canal: [canal]
  lake: [lac, étang, réservoir]
  sea: [mer, océan]
  park: [parc, jardin]
  protected area: [aire protégée, parc national, parc, réserve naturelle, réserve]
  world heritage site: [site du patrimoine mondial, patrimoine mondial, site de l'UNESCO]
  historic place: [lieu historique, site historique]
  site of special scientific interest: [site d'intérêt scientifique]
  wine region: [région viticole, vignoble]
  diocese: [diocèse, évêché]
  architectural structure: [construction, édifice, ouvrage, monument, structure]
  building: [bâtiment, édifice, immeuble, gratte-ciel, tour, monument]
  skyscraper: [gratte-ciel, tour]
  historic building: [bâtiment historique, monument historique, monument]
  religious building: [édifice religieux, lieu de culte, église, temple, mosquée, cathédrale]
  castle: [château, forteresse]
  monument: [monument, mémorial]
  lighthouse: [phare]
  museum: [musée, galerie]
  library: [bibliothèque]
  hospital: [hôpital, clinique, centre hospitalier]
  hotel: [hôtel, auberge]
  restaurant: [restaurant, resto]
  prison: [prison]
  shopping mall: [centre commercial]
  theatre: [théâtre]
  venue: [salle, lieu de spectacle]
  stadium: [stade, arène]
  sport facility: [équipement sportif, installation sportive]
  race track: [circuit, piste]
  racecourse: [hippodrome]
  military structure: [fort, fortification, base militaire]
  infrastructure: [infrastructure]
  airport: [aéroport, aérodrome]
  station: [gare, station]
  bridge: [pont, viaduc]
  tunnel: [tunnel]
  dam: [barrage]
  road: [route, autoroute, rue, voie]
  route of transportation: [voie de communication, itinéraire]
  railway line: [ligne de chemin de fer, ligne ferroviaire, voie ferrée, ligne]
  power station: [centrale, centrale électrique]
  launch pad: [pas de tir, base de lancement]
  planet: [planète, astéroïde]
  celestial body: [corps céleste, astre]
  star: [étoile]
  galaxy: [galaxie]

  # Organisations
  organisation: [organisation, organisme, institution, association]
  organization: [organisation, organisme, entreprise, institution]
  company: [entreprise, société, compagnie, firme, boîte, marque]
  airline: [compagnie aérienne, transporteur aérien, compagnie d'aviation]
  bank: [banque]
  brewery: [brasserie, brasseur]
  bus company: [compagnie de bus, compagnie d'autocars]
  publisher: [maison d'édition, éditeur]
  record label: [label, maison de disques, label discographique]
  law firm: [cabinet d'avocats]
  public transit system: [réseau de transport, transport en commun, métro, réseau de transports en commun]
  band: [groupe, groupe de musique, groupe musical, formation, orchestre, duo, groupe de rock]
  group: [groupe]
  comedy group: [troupe comique]
  educational institution: [établissement d'enseignement, établissement, école, établissement scolaire]
  university: [université, fac, faculté, grande école, école, institut]
  college: [collège, faculté]
  school: [école, lycée, collège, établissement scolaire]
  political party: [parti politique, parti, formation politique]
  legislature: [parlement, assemblée, chambre]
  government agency: [agence gouvernementale, agence, administration, ministère]
  non profit organisation: [organisation à but non lucratif, association, ONG]
  trade union: [syndicat]
  military unit: [unité militaire, unité, régiment, division, brigade, armée]
  department: [département, service]
  broadcaster: [diffuseur, station, chaîne]
  broadcast network: [réseau de diffusion, réseau]
  radio station: [station de radio, radio, station]
  television station: [chaîne de télévision, chaîne de télé, chaîne, station de télévision]
  sports team: [équipe, équipe sportive, club]
  sports club: [club sportif, club]
  soccer club: [club de football, club de foot, équipe de football, équipe de foot, club, équipe]
  hockey team: [équipe de hockey, club de hockey]
  basketball team: [équipe de basket, club de basket, équipe de basket-ball]
  baseball team: [équipe de baseball]
  american football team: [équipe de football américain]
  canadian football team: [équipe de football canadien]
  rugby club: [club de rugby, équipe de rugby]
  sports league: [ligue, championnat, ligue sportive]
  soccer league: [championnat de football, ligue de football]
  basketball league: [championnat de basket, ligue de basket]
  ice hockey league: [ligue de hockey, championnat de hockey]
  sports season: [saison, saison sportive]
  sports team season: [saison]

  # Works
  work: [œuvre, création]
  creative work: [œuvre, création]
  written work: [œuvre écrite, ouvrage, écrit, texte, publication, œuvre]
  book: [livre, roman, ouvrage, bouquin]
  novel: [roman]
  poem: [poème]
  play: [pièce de théâtre, pièce]
  comic: [bande dessinée, BD, comics]
  manga: [manga]
  periodical literature: [périodique, publication]
  magazine: [magazine, revue]
  newspaper: [journal, quotidien]
  academic journal: [revue scientifique, revue]
  article: [article]
  film: [film, long métrage]
  movie: [film, long métrage]
  television show: [série télévisée, série, série télé, émission, émission de télévision, feuilleton, programme]
  television episode: [épisode]
  television season: [saison]
  radio program: [émission de radio]
  cartoon: [dessin animé]
  hollywood cartoon: [dessin animé]
  anime: [anime, dessin animé japonais]
  musical work: [œuvre musicale, morceau, musique, chanson]
  song: [chanson, musique, morceau, titre, tube]
  single: [single, chanson, morceau, titre, tube]
  album: [album, disque]
  musical: [comédie musicale]
  artwork: [œuvre d'art, tableau, peinture, sculpture]
  software: [logiciel, programme, application, appli]
  video game: [jeu vidéo, jeu]
  game: [jeu, jeu de société, jeu de plateau]
  website: [site web, site, site internet]
  programming language: [langage de programmation, langage]
  genre: [genre, style]
  music genre: [genre musical, style de musique, style musical, genre]
  language: [langue, dialecte, idiome]

  # Events
  event: [événement, évènement]
  societal event: [événement]
  military conflict: [conflit, bataille, guerre, conflit militaire, siège, opération militaire, combat]
  election: [élection, scrutin]
  sports event: [événement sportif, compétition, tournoi, épreuve]
  olympics: [Jeux olympiques, JO]
  olympic event: [épreuve olympique]
  grand prix: [Grand Prix, course]
  race: [course]
  horse race: [course hippique, course de chevaux]
  wrestling event: [gala de catch]
  film festival: [festival de cinéma]
  music festival: [festival de musique, festival]
  space mission: [mission spatiale, vol spatial, mission]
  holiday: [fête, jour férié, célébration]
  project: [projet]
  award: [prix, récompense, distinction, médaille]
  sport: [sport]
  activity: [activité]

  # Living things and objects
  species: [espèce, organisme, être vivant]
  eukaryote: [eucaryote]
  animal: [animal, bête]
  mammal: [mammifère]
  bird: [oiseau]
  fish: [poisson]
  insect: [insecte]
  reptile: [reptile]
  amphibian: [amphibien, batracien]
  mollusca: [mollusque]
  crustacean: [crustacé]
  arachnid: [arachnide, araignée]
  race horse: [cheval de course, cheval]
  plant: [plante, végétal]
  flowering plant: [plante à fleurs, fleur]
  conifer: [conifère]
  fern: [fougère]
  moss: [mousse]
  grape: [cépage, raisin]
  fungus: [champignon]
  bacteria: [bactérie]
  disease: [maladie, pathologie, trouble, affection, syndrome]
  drug: [médicament, drogue]
  protein: [protéine]
  biomolecule: [biomolécule]
  chemical substance: [substance chimique, substance, produit chimique]
  chemical compound: [composé chimique, composé, molécule]
  chemical element: [élément chimique, élément]
  mineral: [minéral]
  anatomical structure: [structure anatomique, organe, partie du corps]
  food: [plat, aliment, mets, nourriture, recette, dessert]
  beverage: [boisson]
  cheese: [fromage]
  colour: [couleur]
  currency: [monnaie, devise]
  product: [produit, article]
  device: [appareil, dispositif]
  information appliance: [appareil électronique, console, ordinateur]
  weapon: [arme]
  mean of transportation: [véhicule, moyen de transport]
  automobile: [voiture, automobile, auto, véhicule, bagnole]
  automobile engine: [moteur de voiture, moteur]
  engine: [moteur]
  motorcycle: [moto]
  aircraft: [avion, aéronef, appareil, hélicoptère]
  ship: [navire, bateau, vaisseau]
  train: [train]
  locomotive: [locomotive]
  rocket: [fusée, lanceur]
  spacecraft: [vaisseau spatial, engin spatial]
  satellite: [satellite, lune]
  artificial satellite: [satellite artificiel, satellite]
