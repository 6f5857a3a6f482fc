# The French for the English words that labels are commonly made of, in any field. Model-written.
# Only the builder of the thesaurus reads it: rebuild the thesaurus after a change.

# Work and trade
account: compte
accountant: comptable
acquire: acquérir, racheter
agency: agence
agent: agent, mandataire
amount: montant, somme, quantité
approve: approuver, valider
assign: affecter, attribuer, assigner, confier
assistant: assistant, adjoint
balance: solde
bank: banque
bill: facture, addition
bonus: prime
boss: patron, chef
branch: agence, succursale, branche
brand: marque
budget: budget
business: entreprise, affaire, commerce
buy: acheter, achat
buyer: acheteur, acquéreur
catalogue: catalogue
client: client
colleague: collègue, confrère
company: entreprise, société, compagnie
competitor: concurrent
contact: contact, contacter
contract: contrat
cost: coût, coûter
customer: client, clientèle
deadline: échéance, délai
debt: dette
deliver: livrer
delivery: livraison
department: département, service, rayon
desk: bureau, guichet
discount: remise, réduction, rabais
earn: gagner, toucher, percevoir
employ: employer, embaucher
employee: employé, salarié, collaborateur
employer: employeur
expense: dépense, frais
expertise: expertise, compétence
export: exporter, exportation
factory: usine, fabrique, manufacture
fee: frais, tarif, cotisation, honoraires
fund: financer, fonds, subventionner
funding: financement, subvention
head: chef, responsable, tête, diriger
hire: embaucher, recruter, engager, embauche, recrutement
import: importer, importation
income: revenu
insurance: assurance
intern: stagiaire
invest: investir
investor: investisseur
invoice: facture, facturer
job: emploi, poste, métier, travail
join: rejoindre, intégrer, adhérer
lead: diriger, mener, piloter
leader: dirigeant, chef, responsable
loan: prêt, emprunt
maintain: entretenir, maintenir
manage: gérer, diriger, encadrer, administrer
manager: responsable, gérant, directeur, gestionnaire, chef
manufacture: fabriquer, fabrication
market: marché
meeting: réunion
mentor: mentor, tuteur, parrain
office: bureau
order: commande, commander, ordre
own: posséder, détenir
owner: propriétaire, détenteur
partner: partenaire, associé
pay: payer, paie, rémunérer
payment: paiement, règlement
position: poste, position
price: prix, tarif
produce: produire
producer: producteur
product: produit
profit: bénéfice, profit
project: projet
purchase: achat, acheter
quantity: quantité
rent: loyer, louer, location
report: rapport, rapporter
responsible: responsable, chargé
retire: retraite
revenue: recette, revenu
role: rôle, fonction
salary: salaire, rémunération
sale: vente
sell: vendre
seller: vendeur, marchand
share: action, part, partager
shareholder: actionnaire
ship: navire, bateau, expédier
shop: magasin, boutique
skill: compétence, aptitude
sponsor: mécène, parrain, parrainer, commanditaire
staff: personnel, effectif
stock: stock, stocker
store: magasin, stocker, entreposer
subsidiary: filiale
supervise: superviser, encadrer
supplier: fournisseur
supply: fournir, approvisionner
task: tâche
tax: impôt, taxe
team: équipe
tenant: locataire
trade: commerce, métier
value: valeur, valoir
warehouse: entrepôt
warranty: garantie
work: travailler, travail, œuvre, bosser
worker: ouvrier, travailleur
workshop: atelier

# People
adopt: adopter
age: âge, âgé
ancestor: ancêtre, aïeul
aunt: tante
birth: naissance, naître
brother: frère
bury: enterrer, inhumer
child: enfant
citizen: citoyen
cousin: cousin
daughter: fille
death: mort, décès
die: mourir, décéder
divorce: divorce, divorcer
enemy: ennemi
family: famille
father: père
friend: ami, copain
guest: invité, hôte
hobby: loisir
husband: mari, époux
inhabitant: habitant
king: roi
know: connaître, savoir
like: aimer, apprécier
live: vivre, habiter, résider
man: homme
marriage: mariage
marry: épouser, marier
member: membre, adhérent
mother: mère
name: nom, nommer
neighbour: voisin
nephew: neveu
nickname: surnom
queen: reine
resident: résident, habitant
sister: sœur
son: fils
speak: parler
spouse: conjoint, époux, épouse
uncle: oncle
user: utilisateur, usager
visit: visiter, visite
visitor: visiteur
volunteer: bénévole
wife: épouse, femme
woman: femme

# Learning, books and the arts
act: jouer, acte
actor: acteur, comédien
artist: artiste
artwork: œuvre
attend: suivre, fréquenter, assister
author: auteur, autrice
award: prix, récompense, récompenser
book: livre, ouvrage, réserver
borrow: emprunter, emprunt
borrower: emprunteur
chapter: chapitre
character: personnage, caractère
cite: citer
collection: collection, recueil
compose: composer
composer: compositeur
copy: exemplaire, copie
course: cours, plat
create: créer
creation: création
creator: créateur
credit: crédit
degree: diplôme, degré
depict: représenter, dépeindre
design: concevoir, dessiner, conception
direct: réaliser, diriger
director: réalisateur, directeur
discover: découvrir, découverte
donate: donner, léguer
donor: donateur
draw: dessiner
drawing: dessin
edition: édition
enrol: inscrire, inscription
exam: examen
exhibit: exposer
exhibition: exposition
grade: note, grade
illustrate: illustrer
invent: inventer
laboratory: laboratoire, labo
language: langue, langage
learn: apprendre
lecture: conférence, cours
lend: prêter
lesson: leçon
level: niveau
library: bibliothèque, médiathèque
novel: roman
page: page
paint: peindre
painter: peintre
painting: tableau, peinture, toile
paper: article, papier
perform: interpréter, jouer
performance: représentation, spectacle
play: jouer, pièce
player: joueur
prerequisite: prérequis
print: imprimer
professor: professeur
publish: publier, éditer, paraître
publisher: éditeur
pupil: élève
rating: note, évaluation
read: lire
reader: lecteur
record: enregistrer, disque
release: sortie, sortir, parution
research: recherche
researcher: chercheur
restore: restaurer
review: critique, avis
school: école
sculpt: sculpter
shelf: étagère, rayon
show: spectacle, émission, montrer
sing: chanter
singer: chanteur
song: chanson
speaker: intervenant, orateur, conférencier
student: étudiant, élève
study: étudier, étude
subject: sujet, matière
summary: résumé
teach: enseigner
teacher: enseignant, professeur, instituteur, prof
theme: thème
thesis: thèse, mémoire
ticket: billet, ticket
title: titre, intitulé
topic: sujet, thème
train: train, entraîner, former
training: formation, entraînement
translate: traduire
translator: traducteur
win: gagner, remporter
winner: vainqueur, gagnant, lauréat
write: écrire, rédiger
writer: écrivain, auteur

# Places and travel
address: adresse
area: superficie, surface, zone, aire
arrival: arrivée
arrive: arriver
beach: plage
border: frontière, border
bridge: pont
build: construire, bâtir
building: bâtiment, immeuble, édifice
capital: capitale
captain: capitaine
car: voiture
carry: transporter, porter
castle: château
church: église
city: ville
coast: côte, littoral
connect: relier, connecter
country: pays
crew: équipage
cross: traverser, franchir
depart: partir
departure: départ
destination: destination
district: quartier, arrondissement
drive: conduire
driver: conducteur, chauffeur, pilote
farm: ferme, exploitation
flight: vol
floor: étage, sol
flow: couler, débit
fly: voler
forest: forêt
garden: jardin
harbour: port
home: domicile, maison, foyer
host: héberger, accueillir, hôte
house: maison, abriter, loger
island: île
lake: lac
line: ligne
locate: situer, localiser
location: lieu, emplacement, localisation
mountain: montagne
neighbourhood: quartier
passenger: passager, voyageur
place: lieu, endroit
region: région
river: rivière, fleuve
road: route
room: salle, chambre, pièce
route: itinéraire, trajet, parcours
sea: mer
seat: siège, place
serve: servir, desservir
site: site
station: gare, station
stop: arrêt, arrêter, escale
street: rue
summit: sommet
town: ville, commune
trail: sentier, piste
trip: voyage, trajet
valley: vallée
vehicle: véhicule
village: village

# Nature, food and health
allergen: allergène
animal: animal
bake: cuire
bird: oiseau
bloom: fleurir, floraison
bottle: bouteille
bread: pain
breed: race, élever
cause: cause, causer, provoquer
cheese: fromage
cook: cuisiner, cuire, cuisinier, cuisson
cow: vache
crop: culture, récolte
diet: régime, alimentation
disease: maladie
dish: plat, mets
doctor: médecin, docteur
dose: dose, posologie
drink: boire, boisson
drug: médicament
eat: manger
enclosure: enclos
feed: nourrir, alimenter
fish: poisson
flavour: saveur, goût, arôme
flower: fleur, fleurir
food: nourriture, aliment
fruit: fruit
goat: chèvre
grape: raisin, cépage
grow: pousser, cultiver, grandir
habitat: habitat, milieu
harvest: récolte, récolter, vendange
horse: cheval
hospital: hôpital
hunt: chasser
ingredient: ingrédient
keeper: gardien, soigneur
leaf: feuille
lifespan: longévité
meal: repas
meat: viande
milk: lait
nurse: infirmier
patient: patient, malade
plant: plante, planter
predator: prédateur
prepare: préparer, préparation
prescribe: prescrire
prey: proie
recipe: recette
sheep: mouton, brebis
soil: sol, terre
species: espèce
symptom: symptôme
treat: traiter, soigner
treatment: traitement, soin
tree: arbre
vineyard: vignoble, vigne
vintage: millésime
water: eau, arroser
wine: vin

# Measures, time and things
begin: commencer, débuter
belong: appartenir
capacity: capacité, contenance
category: catégorie
close: fermer, fermeture
code: code
colour: couleur
component: composant
consume: consommer, consommation
contain: contenir
count: nombre, compter
date: date, dater
day: jour
depend: dépendre
depth: profondeur, profond
description: description
develop: développer
device: appareil, dispositif
difficulty: difficulté, difficile
distance: distance
duration: durée, durer
email: courriel
end: fin, finir, terminer
energy: énergie
engine: moteur
equipment: équipement, matériel
event: événement
follow: suivre
found: fonder
founder: fondateur
foundation: fondation
fuel: carburant, combustible
goal: but, objectif
group: groupe
height: hauteur, taille, haut
hour: heure
identifier: identifiant
include: inclure, comprendre
install: installer
kind: sorte, genre
launch: lancer, lancement
length: longueur, long
license: licence, permis
link: lien, lier
make: faire, fabriquer
maker: fabricant
material: matériau, matière
model: modèle
month: mois
need: besoin, nécessiter
number: nombre, numéro
offer: offrir, proposer, offre
open: ouvrir, ouverture
operate: exploiter, opérer
organise: organiser
origin: origine, provenance, provenir
part: partie, pièce
participate: participer
period: période, époque
phone: téléphone
population: population, habitant
power: puissance, puissant, pouvoir
precede: précéder
priority: priorité
range: portée, autonomie, gamme
rank: rang, classement
rate: taux
receive: recevoir
repair: réparer, réparation
replace: remplacer
require: exiger, requérir, nécessiter
result: résultat
rule: règle, régner
schedule: horaire, calendrier
score: score, marquer, note
season: saison
send: envoyer
server: serveur
shape: forme
sign: signer
size: taille, dimension
software: logiciel
speed: vitesse, rapide
start: début, commencer, débuter, démarrer
status: statut, état
step: étape
strength: force
temperature: température
thickness: épaisseur, épais
time: temps, heure
tool: outil
type: type, sorte
use: utiliser, usage, utilisation
version: version
volume: volume, tome
weapon: arme
week: semaine
weigh: peser
weight: poids, peser, lourd
width: largeur, large
wood: bois
year: année, an

# Food and drink
alcohol: alcool
almond: amande
apple: pomme
apricot: abricot
banana: banane
barley: orge
bean: haricot
beef: bœuf
beer: bière
berry: baie
biscuit: biscuit
bitter: amer
boil: bouillir
breakfast: déjeuner
brew: brasser
butter: beurre
cabbage: chou
cake: gâteau
candy: bonbon
carrot: carotte
cereal: céréale
cherry: cerise
chestnut: châtaigne, marron
chicken: poulet
chocolate: chocolat
cider: cidre
coffee: café
corn: maïs
cream: crème
cucumber: concombre
cuisine: cuisine
dessert: dessert
dinner: dîner
dough: pâte
dry: sec, sécher
egg: œuf
fig: figue
flour: farine
fresh: frais
fry: frire
garlic: ail
ginger: gingembre
grain: grain
ham: jambon
hazelnut: noisette
herb: herbe
honey: miel
hop: houblon
ice: glace
jam: confiture
juice: jus
lamb: agneau
leek: poireau
lemon: citron
lentil: lentille
lettuce: laitue
loaf: miche
melon: melon
menu: menu, carte
mint: menthe
mushroom: champignon
mustard: moutarde
nut: noix
oat: avoine
oil: huile
olive: olive
onion: oignon
orange: orange
organic: bio, biologique
oyster: huître
pastry: pâtisserie
pea: pois
peach: pêche
peanut: arachide, cacahuète
pear: poire
pepper: poivre, poivron
pie: tarte
plum: prune
pork: porc
portion: portion
potato: patate
pumpkin: citrouille
raspberry: framboise
raw: cru
rice: riz
ripe: mûr
ripen: mûrir, affiner, affinage
roast: rôtir, torréfier
rye: seigle
salad: salade
salt: sel
sauce: sauce
sausage: saucisse, saucisson
smoke: fumer, fumée
soup: soupe
sour: aigre, acide
spice: épice
spinach: épinard
strawberry: fraise
sugar: sucre
sweet: sucré, doux
taste: goût, goûter
tea: thé
tomato: tomate
vanilla: vanille
variety: variété
vegetable: légume
vinegar: vinaigre
walnut: noix
wheat: blé
yeast: levure
yogurt: yaourt

# Plants and animals
ant: fourmi
bear: ours
bee: abeille
beech: hêtre
birch: bouleau
bud: bourgeon
bull: taureau
bush: buisson, arbuste
butterfly: papillon
calf: veau
cat: chat
cattle: bétail, bovin
deer: cerf
dog: chien
dolphin: dauphin
donkey: âne
duck: canard
eagle: aigle
elephant: éléphant
feather: plume
fertiliser: engrais
fir: sapin
flock: troupeau
fox: renard
frog: grenouille
fur: fourrure
goose: oie
grass: herbe, gazon
greenhouse: serre
hare: lièvre
hedge: haie
hen: poule
herd: troupeau
hive: ruche
horn: corne
insect: insecte
lavender: lavande
lily: lys
lion: lion
mammal: mammifère
mare: jument
monkey: singe
mouse: souris
nest: nid, nicher
oak: chêne
orchard: verger
owl: hibou, chouette
pest: ravageur, nuisible
petal: pétale
pig: cochon, porc
pine: pin
rabbit: lapin
root: racine
rose: rose
salmon: saumon
seed: graine, semence
shark: requin
shell: coquille
snake: serpent
sow: semer, semis
spider: araignée
stem: tige
tail: queue
tiger: tigre
trout: truite
turtle: tortue
vine: vigne
whale: baleine
wild: sauvage
willow: saule
wing: aile
wolf: loup
yield: rendement

# Colours and materials
aluminium: aluminium
black: noir
blue: bleu
brass: laiton
brick: brique
bronze: bronze
brown: brun, marron
canvas: toile
cardboard: carton
ceramic: céramique
chalk: craie
clay: argile
cloth: tissu, étoffe
coal: charbon
concrete: béton
copper: cuivre
cotton: coton
crystal: cristal
dark: sombre, foncé
diamond: diamant
fabric: tissu
gas: gaz
glass: verre
gold: or
granite: granit
green: vert
grey: gris
ink: encre
iron: fer
ivory: ivoire
leather: cuir
light: lumière, léger, clair
limestone: calcaire
linen: lin
marble: marbre
metal: métal
pearl: perle
pink: rose
plaster: plâtre
plastic: plastique
porcelain: porcelaine
purple: violet, pourpre
red: rouge
rock: roche, rocher
rubber: caoutchouc
sand: sable
silk: soie
silver: argent
slate: ardoise
steel: acier
stone: pierre
straw: paille
thread: fil
tin: étain
velvet: velours
wax: cire
white: blanc
wool: laine
yellow: jaune

# Tools and household things
axe: hache
bag: sac
barrel: tonneau, fût
basket: panier
battery: batterie, pile
bed: lit
bell: cloche
belt: ceinture
bench: banc
bicycle: vélo, bicyclette
blade: lame
boat: bateau
boot: botte
bowl: bol
box: boîte, caisse
brake: frein
brush: brosse, pinceau
bus: bus, autobus
button: bouton
cable: câble
camera: caméra
candle: bougie
card: carte
carpet: tapis
chain: chaîne
chair: chaise
clock: horloge
clothing: vêtement
coat: manteau
computer: ordinateur
cup: tasse, coupe
door: porte
dress: robe
drill: perceuse
drum: tambour
envelope: enveloppe
file: fichier, dossier
flag: drapeau
flute: flûte
fork: fourchette
frame: cadre
furniture: meuble, mobilier
game: jeu
gift: cadeau
glove: gant
guitar: guitare
hammer: marteau
hat: chapeau
helmet: casque
jewel: bijou
key: clé, clef
keyboard: clavier
knife: couteau
ladder: échelle
lamp: lampe
letter: lettre
lock: serrure, écluse
machine: machine
map: carte
medal: médaille
mirror: miroir
nail: clou
needle: aiguille
net: filet
oven: four
package: colis, paquet, emballage
pen: stylo
pencil: crayon
photograph: photo, photographie
pipe: tuyau
plane: avion
plate: assiette
printer: imprimante, imprimeur
prize: prix, récompense
pump: pompe
ring: bague, anneau
roof: toit
rope: corde
sail: voile, naviguer
screen: écran
screw: vis
sensor: capteur
shirt: chemise, maillot
shoe: chaussure
soap: savon
spoon: cuillère
stamp: timbre
sword: épée
table: table
tank: réservoir, cuve
tent: tente
toy: jouet
tractor: tracteur
trophy: trophée
trousers: pantalon
truck: camion
trumpet: trompette
tyre: pneu
violin: violon
wall: mur
watch: montre, regarder
wheel: roue
window: fenêtre

# Trades and shops
apprentice: apprenti
architect: architecte
available: disponible
baker: boulanger
bakery: boulangerie
barber: barbier
batch: lot
blacksmith: forgeron
bookseller: libraire
bookshop: librairie
brewer: brasseur
brewery: brasserie
butcher: boucher
carpenter: charpentier, menuisier
cashier: caissier
cellar: cave
cheap: économique
chemist: chimiste
coach: entraîneur
competition: compétition, concours
contest: concours
cooperative: coopérative
craft: artisanat
craftsman: artisan
curator: conservateur
dairy: laiterie, fromagerie
dancer: danseur
dentist: dentiste
electrician: électricien
engineer: ingénieur
estate: domaine
expensive: cher
fair: foire, salon
farmer: agriculteur, fermier, éleveur
festival: festival, fête
firefighter: pompier
fisherman: pêcheur
florist: fleuriste
free: gratuit, libre
gardener: jardinier
grocery: épicerie
grower: cultivateur, producteur
guide: guide, guider
hairdresser: coiffeur
inn: auberge
jeweller: bijoutier
journalist: journaliste
judge: juge
kitchen: cuisine
label: étiquette, label
lawyer: avocat
librarian: bibliothécaire
mason: maçon
mayor: maire
mechanic: mécanicien
merchant: commerçant, marchand
mill: moulin
mine: mine
musician: musicien
pharmacist: pharmacien
pharmacy: pharmacie
photographer: photographe
pilot: pilote
plumber: plombier
poet: poète
potter: potier
priest: prêtre
receipt: reçu
referee: arbitre
refund: remboursement, rembourser
restaurant: restaurant
sailor: marin
sculptor: sculpteur
secretary: secrétaire
shepherd: berger
soldier: soldat
stall: étal, stand
subscriber: abonné
subscription: abonnement
surgeon: chirurgien
tailor: tailleur
technician: technicien
treasurer: trésorier
unit: unité
veterinarian: vétérinaire
waiter: serveur
weaver: tisserand
winemaker: vigneron, viticulteur

# Health
allergy: allergie
arm: bras
blood: sang
bone: os
brain: cerveau
care: soin, soigner
clinic: clinique
cough: toux
cure: guérir, remède
diagnosis: diagnostic
ear: oreille
effect: effet
eye: œil
fever: fièvre
flu: grippe
foot: pied
hair: cheveu
hand: main
health: santé
heart: cœur
illness: maladie
injury: blessure
kidney: rein
knee: genou
leg: jambe
liver: foie
lung: poumon
medicine: médicament, médecine
muscle: muscle
organ: organe, orgue
pain: douleur
pill: pilule, comprimé
poison: poison
pregnancy: grossesse
prescription: ordonnance
risk: risque
skin: peau
sleep: sommeil, dormir
stomach: estomac
surgery: chirurgie
tooth: dent
toxic: toxique
vaccine: vaccin
ward: service

# Land, weather and buildings
abbey: abbaye
airport: aéroport
apartment: appartement
army: armée
autumn: automne
barn: grange
bay: baie
bedroom: chambre
canal: canal
cave: grotte
cemetery: cimetière
century: siècle
chapel: chapelle
cliff: falaise
climate: climat
climb: grimper, escalade
cloud: nuage
court: tribunal, cour
dam: barrage
dance: danse, danser
desert: désert
evening: soir
field: champ, terrain, domaine
film: film
fire: feu, incendie
fountain: fontaine
frost: gel
hall: salle
hamlet: hameau
hill: colline
holiday: vacances, congé
hotel: hôtel
hut: cabane, refuge
land: terre, terrain
law: loi
lighthouse: phare
marsh: marais
match: match
meadow: prairie, pré
moon: lune
morning: matin
museum: musée
music: musique
newspaper: journal
night: nuit
north: nord
palace: palais
park: parc
path: chemin
picture: image
planet: planète
plot: parcelle
poem: poème
pond: étang
pool: piscine, bassin
race: course
rain: pluie
shade: ombre
sky: ciel
slope: pente
snow: neige
south: sud
spring: printemps, source
square: place, carré
stadium: stade
star: étoile
storm: tempête, orage
story: histoire, récit
stream: ruisseau
summer: été
sun: soleil
swim: nager, natation
theatre: théâtre
tower: tour
vote: vote, voter
walk: marcher, randonnée
war: guerre
waterfall: cascade
west: ouest
wind: vent
winter: hiver
word: mot
