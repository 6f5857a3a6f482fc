# The gender of the nouns that begin the names of properties, classes and things.

m: >-
  acteur adjoint administrateur adversaire aéronef aéroport affluent âge agent album alias aliment allié amphibien an
  ancêtre animal animateur anniversaire appareil arbre archipel architecte argument arrière art article artiste astronaute
  astronome athlète auteur avion avocat bail ballon bassin bateau bénéfice bien biologiste bois brevet budget bureau but
  cadre campus canal cancer canton capitaine cardinal catcheur centre cépage championnat chancelier chanteur chantier chef
  chef-lieu chercheur cheval chiffre chimiste cinéaste classement client club coach code collaborateur collège collègue
  comédien comité commandant commentaire compositeur composé compte comté concepteur concert concurrent conflit conjoint
  conseil conseiller conservateur conservatoire constructeur contact continent contrat corps côté coureur courriel cours coût
  créateur cycliste début débit décès découvreur défaut délai député dérivé descendant désert dessinateur développeur
  diamètre dieu dinar diplôme directeur dirham dirigeant disque distributeur district doctorant document dollar domaine
  domicile donateur dossier drapeau droit duché écart écrivain économiste édifice éditeur effectif élève emblème empereur
  empire emplacement emploi employé employeur enfant enseignant entraîneur épisode époux équipage espace essai état été
  étudiant euro exemplaire exploitant fabricant festival film fils fleuve fondateur footballeur forint format fournisseur
  franc frère fromage fruit fuseau genre gentilé gérant golfe golfeur goût gouverneur grade gratte-ciel groupe héros homme
  hôpital hôte hôtel humoriste hymne identifiant illustrateur indicatif ingénieur ingrédient insecte institut instrument
  interprète inventeur invité isbn jardin jeu jockey joueur jour journal journaliste juge label laboratoire lac lancement
  lauréat leader lecteur leu lev lien lieu littoral livre local logiciel lycée magasin magazine maire maître mammifère
  manager manuscrit marché mari massif match matériau matériel mathématicien matricule médecin média médicament membre
  mentor métier metteur militaire millésime ministre mode modèle mois monarque monde mont montant monteur monument mot
  moteur motif mouvement moyen musée musicien nageur narrateur navire niveau nom nombre numéro objet océan oiseau opéra
  opérateur orchestre ordre organe outil ouvrage palais parc parent parrain partenaire parti participant patron pays
  peintre père périodique peso peuple philosophe physicien pic pilote plat poème poète poids point poisson politicien
  pont port poste pourcentage prédécesseur préfixe prénom présentateur président prêtre prince prix producteur produit
  professeur programme projet propriétaire prototype pseudonyme public quartier rand rang rapport rayon réal réalisateur
  record rédacteur régime règne renminbi reptile réseau responsable restaurant résultat résumé revenu rial riyal roi rôle
  roman rouble royaume saint salaire salarié satellite scénariste scientifique sculpteur secteur sénateur service sexe
  shekel shilling siècle siège sigle single site slogan sol soldat sommet souverain sport sportif stade statut stock
  studio style successeur sujet supérieur superviseur support surnom symbole synonyme système tarif taux téléphone temple
  temps terme terrain territoire test texte thé théâtre thème titre total tournoi traducteur train traité travail tunnel
  type utilisateur vainqueur véhicule vendeur vice-président vigneron vignoble vin voisin vol volcan volume won yen yuan
  zloty złoty
f: >-
  abbaye académie actrice adresse aire altitude année arme armée autrice baie bande banque base bataille bibliothèque
  bière boisson boutique branche capitale carrière carte catégorie cathédrale cause centrale chaîne chanson chanteuse
  charge cité classe clé collection comédie commande commune compagnie cordillère couleur coupe cour couronne course
  couverture créatrice culture cuvée date découverte demeure dépense devise directrice discipline distance durée dynastie
  eau échelle école église embouchure enceinte énergie entrée entreprise époque épouse équipe ère espèce ethnie étoile
  étude facture faculté famille femme fête filiale fille fin firme fleur fondatrice force forêt forme frontière galaxie
  galerie gamme gare gourde grotte guerre hauteur histoire hryvnia idéologie île image industrie langue largeur latitude licence
  ligne ligue liste longitude longueur machine maison maladie marque mascotte masse matière médaille mer mère mesure
  méthode monnaie montagne mort musique nature note œuvre offre origine page paroisse part partie patrie peinture
  période personne perte photo pièce piste place plage planète plante plateforme plate-forme pointe police politique
  porte préfecture présidente presse prime principauté profondeur protéine province race radio recette récompense reine
  république ressource revue rivière robe roupie route rue rufiyaa saison salle saveur sculpture série sœur sortie source statue
  structure suite superficie surface tâche taille technique technologie tête théorie thèse tour troupe union usine valeur vallée
  vedette vente victime victoire ville vitesse voie voiture voix zone
  ampleur ardeur blancheur chaleur douceur douleur épaisseur erreur faveur fraîcheur grandeur grosseur horreur humeur
  lenteur liqueur lueur odeur pesanteur peur rigueur rumeur senteur teneur terreur tumeur vapeur vigueur
# A noun that is not listed has the gender of its ending, if that ending is a sure one.
endings:
  m: (ment|isme|eau|ier|oir|(?<!im)(?<=...)age|eur|ien|gramme|scope)$
  f: (tion|gion|sion|xion|ité|été|ance|ence|ture|logie|graphie|erie|ette|trice|euse|ienne|tude)$
# Words that come before the noun, and whose own form shows its gender.
adjectives:
  m: [ancien, premier, dernier, grand, haut, petit, nouveau, principal, meilleur]
  f: [ancienne, première, dernière, grande, haute, petite, nouvelle, principale, meilleure]
neutral adjectives: [plus, autre]
# The first word of a currency's name, where it differs from the common noun.
in names: {livre: f}

# What a woman is called. With any other noun, a sentence about a woman takes another form.
feminine: {acteur: actrice, architecte: architecte, artiste: artiste, astronaute: astronaute, athlète: athlète,
  auteur: autrice, chanteur: chanteuse, chercheur: chercheuse, compositeur: compositrice, conjoint: épouse,
  créateur: créatrice, directeur: directrice, dirigeant: dirigeante, doctorant: doctorante, écrivain: écrivaine,
  employé: employée, époux: épouse, fondateur: fondatrice, joueur: joueuse, monarque: monarque, musicien: musicienne,
  peintre: peintre, philosophe: philosophe, président: présidente, producteur: productrice, réalisateur: réalisatrice,
  responsable: responsable, scénariste: scénariste, scientifique: scientifique, sportif: sportive}
