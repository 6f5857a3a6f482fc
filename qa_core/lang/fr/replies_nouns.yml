# The gender of the nouns that begin the names of properties, classes and things.

m: >-
  achat acte acteur adjoint administrateur adversaire aéronef aéroport affluent âge agent agriculteur album alias
  aliment allié amphibien amphithéâtre an ancêtre angle animal animateur anniversaire antivirus appareil arbre archipel
  architecte argument arôme arrière art article artiste astronaute astronome athlète atome auteur avion avocat bail
  ballon bassin bateau bénéfice bénévole beurre bien biologiste bois brevet budget bureau bus but câble cadre camion
  camping campus canal cancer canton capitaine caractère cardinal casque catcheur centime centre cépage cercle champion
  championnat chancelier chanteur chantier chapitre chef chef-lieu chêne chercheur cheval chiffre chimiste cidre
  cimetière cinéaste cinéma circuit classement client cloître club coach code coffre collaborateur collège collègue
  comédien comité commandant commentaire commerce composé compositeur comptable compte comté concepteur concert concours
  concurrent conflit conjoint conseil conseiller conservateur conservatoire constructeur contact continent contrat
  contrôle corps costume côté coureur courriel cours coût créateur crime critère cycle cycliste débit début décès
  découvreur défaut délai délégué département député dérivé descendant désert dessinateur développeur dialecte diamètre
  dictionnaire dieu dinar diplôme directeur dirham dirigeant disciple disque distributeur district doctorant document
  dollar domaine dôme domicile donateur dossier drame drapeau droit duché écart échange économiste écrivain édifice
  éditeur effectif élément élève emblème empereur empire emplacement emploi employé employeur enfant enseignant ensemble
  entraîneur épisode époux équilibre équipage espace essai étage état été étudiant euro exemplaire exemple exercice
  exploitant fabricant festival film fils fleuriste fleuve foie fondateur footballeur forint format fournisseur franc
  frère fromage fruit fuseau garde gène génie genre gentilé gérant gîte golfe golfeur goût gouverneur grade gratte-ciel
  groupe guide héros homme hôpital hôte hôtel humoriste hymne identifiant illustrateur incendie indicatif indice
  ingénieur ingrédient insecte insigne institut instrument interne interprète inventaire inventeur invité isbn
  itinéraire jardin jeu jockey joueur jour journal journaliste juge kilomètre label laboratoire lac lancement langage
  lauréat leader lecteur légume leu lev libraire lien lieu litre littoral livre local locataire logiciel lycée magasin
  magazine magistrat maire maître mammifère manager manuel manuscrit marché mari masque massif match matériau matériel
  mathématicien matricule mausolée mécène médecin média médicament mélange membre mentor message métier mètre metteur
  meuble microscope milieu militaire millésime ministère ministre mode modèle module mois monarque monastère monde
  monstre mont montant monteur monument mot moteur motif motocycle mouvement moyen muscle musée musicien mythe nageur
  narrateur navire niveau nom nombre notaire nuage numéro objet océan office oiseau oncle opéra opérateur opposant
  orchestre ordre organe outil ouvrage palais paramètre parapluie parc parcours parent parfum parrain partenaire parti
  participant patient patrimoine patron pays peintre père périodique peso peuple phare phénomène philosophe physicien
  pic piège pilote plan plat poème poète poids point poisson pôle politicien pont port portrait poste pourcentage
  prédécesseur préfixe prénom présentateur président prêtre prince principe prix problème procédé processus producteur
  produit professeur profil programme projet propriétaire protocole prototype pseudonyme public quartier quota rabais
  rand rang rapport rayon rayonnage réal réalisateur record rédacteur refuge régime registre règlement règne renminbi
  répertoire reptile réseau responsable restaurant résultat résumé revenu rial risque rite riyal roi rôle roman rouble
  royaume rythme sable saint salaire salarié satellite saxophone scénariste schéma scientifique score sculpteur
  secrétaire secteur séminaire sénateur service sexe shekel shilling siècle siège sigle signe silence singe single site
  slogan sol soldat solde sommet sondage souverain spectacle sport sportif stade stagiaire statut stock studio style
  successeur sucre sujet supérieur superviseur support surnom symbole synode synonyme système tarif taux téléphone
  temple temps terme terrain territoire test texte thé théâtre thème titre titulaire tome total tournoi traducteur train
  traité travail trimestre trophée tube tunnel type usage utilisateur vainqueur vase véhicule vendeur verbe verger verre
  vestige vice-président vigneron vignoble village vin violoncelle virus vocabulaire voisin vol volcan volume vote
  voyage won yen yuan zloty złoty
f: >-
  abbaye abeille académie actrice adresse affaire affiche agence aire alerte algue altitude amende ampleur ampoule
  analyse année annonce antenne appli ardeur arme armée armoire assiette attaque auberge auto autrice averse bague baie
  baleine bande banque barre base basilique bataille batterie bibliothèque biche bière bille blancheur boisson boîte
  borne botte bouche bourse bouteille boutique branche brebis brique cabane cabine caisse caméra campagne candidature
  cantine capitale capsule carrière carte caserne casquette catégorie cathédrale cause cave cellule centrale cerise
  chaîne chaise chaleur chambre chanson chanteuse chapelle charge chaussure chemise chèvre chose cible cité classe
  clause clé clef clinique cloche collection colline colonne comédie comète commande commune compagnie conduite consigne
  console cordillère côte couche couleur coupe cour couronne course couverture créatrice crème crise croix cuisine
  culture cuve cuvée danse date découverte déesse demande demeure dent dépense dette devise directrice discipline
  distance dose douane douceur douleur durée dynastie eau écharpe échelle école église embouchure émission enceinte
  encre énergie enquête enseigne entrée entreprise épaisseur épice époque épouse épreuve équipe ère erreur espèce étape
  ethnie étiquette étoffe étoile étude fable façade façon facture faculté faim falaise famille farine faune faute faveur
  femme fenêtre ferme fête feuille fibre fiche figure filiale filière fille fin firme fleur flore flotte flûte foi foire
  fois fondatrice fontaine force forêt forme formule fourmi fraîcheur fraise frégate fresque frontière fusée galaxie
  galerie gamme garantie gare glace gourde graine grammaire grandeur grange grille grosseur grotte guerre guitare
  habitude halle hauteur herbe histoire horreur hryvnia huile humeur idée idéologie île image industrie info lampe
  langue largeur latitude leçon légende lenteur lettre licence ligne ligue limite liqueur liste livraison loi longitude
  longueur lueur lumière lune machine main mairie maison maladie manœuvre mare marge marque mascotte masse matière
  médaille médiathèque mer mère mesure météo méthode mine minute mise molécule monnaie montagne montre mort mosquée moto
  mouche musique nappe nature navette nef noix norme note nuit oasis odeur œuvre offre orange orbite origine page paire
  paix parcelle paroisse parole part partie pâte patrie peau pêche peine peinture pente période perle personne perte
  pesanteur peur phase photo phrase pièce pierre pile pilule piscine piste pizza place plage plaine planète plante
  plaque plate-forme plateforme pluie pointe poire police politique pomme pompe porte poudre poule pratique préfecture
  présidente presse preuve prime principauté prise prison procédure profondeur promesse protéine province prune pyramide
  quête race racine radio raison rame recette recherche récompense règle reine remarque remise réponse république
  requête réserve ressource retraite réunion revue rigueur rivière robe roche rose roue roupie route rubrique ruche rue
  rufiyaa rumeur saison salade salle sauce saveur scène sculpture séance semaine senteur série sœur sonde sortie soupe
  source souris sphère statue structure suite superficie surface table tâche taille tarte taxe technique technologie
  teinte teneur tente terre terreur tête théorie thèse tige toile tomate tombe tour tranche tribu tribune troupe tumeur
  union usine vache vague valeur valise vallée vanne vapeur variable vedette vente veste viande victime victoire vidéo
  vie vigne vigueur villa ville visite vitesse voie voiture voix zone
# A noun that is not listed has the gender of its ending, if that ending is a sure one.
endings:
  m: (ment|isme|eau|ier|oir|(?<!im)(?<=...)age|eur|ien|gramme|scope)$
  f: (tion|gion|sion|xion|ité|été|ance|ence|ture|logie|graphie|erie|ette|trice|euse|ienne|tude)$
# These tell the gender only of a word that is known to be a noun, as a class's name is.
endings of nouns:
  f: (ie|ée|té|tié|aison|ion|ière|esse|elle|ine|ure|ade|ise|ille|ole|otte|ande|onne)$
  m: (iste|logue|aire|ème|ome|[^esx])$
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
