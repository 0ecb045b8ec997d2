// French. Model-translated: no native speaker has reviewed it.
// Glossary. pattern: patron; panel: pièce; seam: couture; bleed: fond perdu;
// template: gabarit; artwork: visuel; roster: liste des joueurs; sheet: feuille; workbook: classeur.
// The spaces inside guillemets and before a colon, semicolon or question mark are no-break spaces.
import type { Wording } from '../common/phrase.js';

export default {
  'common.verbatim': '{text}',
  'common.aborted': 'L’opération a été annulée.',
  'common.httpStatus': 'Impossible de charger « {name} » : le serveur a répondu HTTP {status}. Vérifiez l’adresse.',
  'common.unreachable': 'Impossible de charger « {name} ». Vérifiez la connexion et l’adresse.',
  'common.unreachableOrigin':
    'Impossible de charger « {name} » depuis {origin}. Ce serveur est injoignable ou n’autorise pas ce site à lire le fichier (CORS).',
  'common.interrupted': 'La connexion a été interrompue pendant le chargement de « {name} ». Réessayez.',
  'common.unreadablePath': 'Impossible d’ouvrir « {name} » : {reason}',
  'common.unwritablePath': 'Impossible d’enregistrer « {name} » : {reason}',
  'common.fileTooLarge': '« {name} » dépasse la taille maximale de {limit} octets.',
  'common.localFromRemote':
    '« {reference} » est un fichier local, auquel un document du Web ne peut pas faire référence.',
  'common.badAddress': '« {reference} » n’est pas une adresse valide.',
  'common.badSource': 'La source doit être un Blob, des octets ou une URL, ou bien un chemin dans Node.',
  'common.notUnicode': '« {name} » n’est pas du texte UTF-8. Enregistrez le fichier en UTF-8.',
  'common.badJson': '« {name} » n’est pas un JSON valide : {reason}',
  'common.pageInPlaceOfJson':
    '« {name} » est une page web, et non du JSON. Il peut s’agir d’une page de connexion ou d’erreur : vérifiez l’adresse.',
  'common.stalled': 'Impossible de charger « {name} » : le serveur n’a rien envoyé pendant une minute. Réessayez.',

  'zip.tooLarge': 'Le fichier dépasserait la limite de 4 Go d’une archive ZIP. Procédez en plusieurs fois.',
  'zip.tooManyFiles': 'Une archive ZIP contient au plus {limit} fichiers. Procédez en plusieurs fois.',

  'design-dropzone.prompt': 'Déposez votre design ici',
  'design-dropzone.hint': 'Le gabarit avec votre visuel, enregistré en PDF, SVG, PNG ou JPEG',
  'design-dropzone.reading': 'Lecture du design…',
  'design-dropzone.ready': 'Le design est prêt : {product}, taille {size}.',
  'design-dropzone.identity': '{product}, taille {size}',
  'design-dropzone.noCatalog':
    'Cette zone de dépôt n’a pas de catalogue. Le responsable du site doit définir son attribut « catalog ».',
  'design-dropzone.noPreview': 'Il n’y a pas encore d’aperçu à télécharger.',
  'design-dropzone.hasErrors': 'Corrigez les erreurs du design, puis choisissez de nouveau le fichier.',
  'design-dropzone.picture': 'Votre design sur {product} : {view}',
  'design-dropzone.download': 'Télécharger l’image',
  'design-dropzone.findings': {
    one: '{count} point à vérifier avant l’impression',
    other: '{count} points à vérifier avant l’impression',
  },
  'design-dropzone.noFindings': 'Les contrôles d’impression n’ont rien trouvé à corriger.',
  'design-dropzone.error': 'Erreur',
  'design-dropzone.warning': 'Avertissement',
  'design-dropzone.info': 'Remarque',
  'design-dropzone.chooseProduct': 'À quel produit ce design est-il destiné ?',
  'design-dropzone.product': 'Produit',
  'design-dropzone.size': 'Taille',
  'design-dropzone.useProduct': 'Utiliser ce produit',
  'design-dropzone.logo': 'Votre logo',
  'design-dropzone.placement': 'Emplacement',
  'design-dropzone.colour': 'Couleur',
  'design-dropzone.logoWidth': 'Largeur du logo',
  'design-dropzone.logoSize': 'Dimensions : {width} × {height} mm',
  'design-dropzone.moveLogo':
    'Le logo sur sa pièce. Faites-le glisser ou utilisez les flèches pour le déplacer, et + ou − pour le redimensionner.',
  'design-dropzone.useBase': 'Utiliser le design standard',
  'design-dropzone.removeWhite': 'Retirer le fond blanc',
  'design-dropzone.downloadDesign': 'Télécharger le design',
  'design-dropzone.notLogo': 'Ce n’est pas un logo, mais un design complet sur un gabarit ?',

  'grid.row': 'Ligne',
  'grid.keys': 'Les flèches servent à se déplacer, avec Maj à sélectionner, et avec Alt à redimensionner la colonne.',
  'grid.editor': '{column}, ligne {row}',
  'grid.copied': { one: '{count} cellule copiée.', other: '{count} cellules copiées.' },
  'grid.tooManyToCopy': 'Rien n’a été copié. Sélectionnez au plus {limit} cellules.',
  'grid.copyRefused': 'Le navigateur a refusé de copier autant de données. Sélectionnez au plus {limit} cellules.',

  'preview-viewer.views': 'Vues',
  'preview-viewer.zoomIn': 'Zoom avant',
  'preview-viewer.zoomOut': 'Zoom arrière',

  'roster-merge.noSource': 'L’attribut « {attribute} » doit être l’id d’un <{tag}> de cette page.',
  'roster-merge.needs': 'Éléments requis pour les fichiers d’impression',
  'roster-merge.addDesign': 'Ajoutez un design.',
  'roster-merge.readingDesign': 'Lecture du design…',
  'roster-merge.designReady': 'Design : {product}, dessiné en taille {size}',
  'roster-merge.addRoster': 'Ajoutez une liste de joueurs.',
  'roster-merge.readingRoster': 'Lecture de la liste des joueurs…',
  'roster-merge.fixRoster': {
    one: 'Corrigez le problème dans la liste des joueurs.',
    other: 'Corrigez les {count} problèmes dans la liste des joueurs.',
  },
  'roster-merge.emptyRoster': 'La liste ne contient aucun joueur. Choisissez un autre fichier ou une autre feuille.',
  'roster-merge.rosterReady': { one: 'Liste : {count} joueur', other: 'Liste : {count} joueurs' },
  'roster-merge.download': 'Télécharger les fichiers d’impression',
  'roster-merge.downloadCount': {
    one: 'Télécharger {count} fichier d’impression',
    other: 'Télécharger {count} fichiers d’impression',
  },
  'roster-merge.making': 'Création des fichiers d’impression…',
  'roster-merge.made': 'Les fichiers d’impression sont prêts.',
  'roster-merge.problems': {
    one: '{count} point à corriger avant l’impression',
    other: '{count} points à corriger avant l’impression',
  },
  'roster-merge.moreProblems': { one: 'Il y en a {count} autre.', other: 'Il y en a {count} autres.' },
  'roster-merge.player': 'Joueur',
  'roster-merge.previous': 'Joueur précédent',
  'roster-merge.next': 'Joueur suivant',
  'roster-merge.playerOption': '{player} ({size})',
  'roster-merge.position': '{position} sur {total}',
  'roster-merge.drawing': 'Création de l’aperçu…',
  'roster-merge.shown': 'Affichage de {player}, {position} sur {total}.',
  'roster-merge.printFile': 'Fichier d’impression',
  'roster-merge.viewOf': 'Vêtement de {player} : {view}',
  'roster-merge.printFileOf': 'Le fichier d’impression de {player}, en taille {size}',
  'roster-merge.notDrawn': 'Ce joueur n’aura d’aperçu qu’une fois sa taille corrigée.',
  'roster-merge.send': 'Envoyer les fichiers d’impression',
  'roster-merge.sendCount': {
    one: 'Envoyer {count} fichier d’impression',
    other: 'Envoyer {count} fichiers d’impression',
  },
  'roster-merge.answerRoster': 'Indiquez si les lignes masquées de la liste des joueurs comptent.',
  'roster-merge.notMade': 'Les fichiers d’impression ne sont pas terminés. Appuyez sur le bouton pour les créer.',
  'roster-merge.madeRoll':
    'Les fichiers d’impression sont prêts. Ils prennent {metres} m d’un rouleau de {width} mm de large.',

  'element.working': 'Traitement en cours…',
  'element.cancel': 'Annuler',
  'element.cancelled': 'Opération annulée.',
  'element.warnings': { one: '{count} point à noter', other: '{count} points à noter' },
  'element.choose': 'Choisir un fichier',
  'element.chooseAnother': 'Choisir un autre fichier',
  'element.remove': 'Retirer',
  'element.oneFile': 'Plusieurs fichiers ont été déposés. Déposez-en un seul à la fois.',
  'element.required': 'Choisissez un fichier.',
  'element.stillBusy': 'Attendez que le fichier soit prêt.',
  'element.uploading': 'Envoi en cours…',
  'element.uploaded': 'Envoyé.',
  'element.retry': 'Renvoyer',
  'element.uploadRefused': 'Le fichier n’a pas été accepté : le serveur a répondu HTTP {status}. Réessayez.',
  'element.uploadFailed': 'Impossible d’envoyer le fichier. Vérifiez la connexion et réessayez.',
  'element.uploadReason': 'Le fichier n’a pas été accepté (HTTP {status}) : {reason}',
  'element.uploadLogin':
    'Le fichier n’est pas arrivé, car le site demande une connexion. Connectez-vous dans un autre onglet, puis renvoyez-le.',
  'element.uploadMoved':
    'Le fichier n’est pas arrivé, car le serveur redirige vers {address}. Le propriétaire du site doit utiliser cette adresse comme « action ».',
  'element.uploadStalled': 'Le serveur n’a pas répondu pendant une minute. Le fichier n’est peut-être pas arrivé.',
  'element.badHeaders': '« headers » doit être du JSON tel que {example}, avec des noms et valeurs permis par HTTP.',
  'element.send': 'Envoyer',

  'sheet-dropzone.prompt': 'Déposez une feuille de calcul ici, ou collez des cellules',
  'sheet-dropzone.hint': 'Excel, CSV, Numbers, OpenDocument, etc.',
  'sheet-dropzone.acceptHint': 'Formats acceptés : {types}',
  'sheet-dropzone.sizeHint': '{formats}, jusqu’à {size} Mo',
  'sheet-dropzone.unnamed': 'Feuille de calcul',
  'sheet-dropzone.pasted': 'Cellules collées',
  'sheet-dropzone.reading': 'Lecture en cours…',
  'sheet-dropzone.preparing': 'Préparation…',
  'sheet-dropzone.unfinished': 'La dernière modification n’a pas abouti. Choisissez « Réessayer ».',
  'sheet-dropzone.again': 'Réessayer',
  'sheet-dropzone.notAccepted':
    '« {name} » n’est pas accepté ici. Choisissez un fichier de l’un de ces types : {types}.',
  'sheet-dropzone.badMaxSize': 'max-size doit être un nombre d’octets ou une taille telle que 5MB, et non « {value} ».',
  'sheet-dropzone.badSubmitAs': 'submit-as doit valoir file, json, csv ou xlsx, et non « {value} ».',
  'sheet-dropzone.options': 'Options',
  'sheet-dropzone.encoding': 'Encodage',
  'sheet-dropzone.separator': 'Séparateur',
  'sheet-dropzone.comma': 'Virgule',
  'sheet-dropzone.semicolon': 'Point-virgule',
  'sheet-dropzone.tab': 'Tabulation',
  'sheet-dropzone.pipe': 'Barre verticale',
  'sheet-dropzone.space': 'Espace',
  'sheet-dropzone.headerRow': 'Ligne d’en-tête',
  'sheet-dropzone.noHeader': 'Aucune',
  'sheet-dropzone.rowPreview': '{row} : {text}',
  'sheet-dropzone.conventions': 'Dates et nombres',
  'sheet-dropzone.automatic': 'Automatique',
  'sheet-dropzone.showHidden': 'Afficher les feuilles, lignes et colonnes masquées',
  'sheet-dropzone.askHidden': {
    one: 'La ligne {rows} est masquée ou filtrée dans le fichier. Compte-t-elle ?',
    other: '{count} lignes sont masquées ou filtrées dans le fichier : {rows}. Comptent-elles ?',
  },
  'sheet-dropzone.answerHidden': 'Indiquez si les lignes masquées du fichier comptent.',
  'sheet-dropzone.leaveOut': 'Exclure',
  'sheet-dropzone.include': 'Inclure',
  'sheet-dropzone.putBack': 'Réintégrer',
  'sheet-dropzone.backTo': 'Revenir à {name}, avec vos corrections',
  'sheet-dropzone.notKept': 'Ce navigateur ne peut pas conserver votre travail : recharger la page le ferait perdre.',

  'sheet-exporter.download': 'Télécharger la feuille de calcul',
  'sheet-exporter.send': 'Envoyer la feuille de calcul',
  'sheet-exporter.format': 'Format',
  'sheet-exporter.making': 'Création de {filename}…',
  'sheet-exporter.ready': '{filename} est prêt.',
  'sheet-exporter.noSource': 'Il n’y a rien à exporter. Définissez « for », « src » ou la propriété « data ».',
  'sheet-exporter.notFound': 'Il n’y a aucun élément d’id « {id} » à exporter.',
  'sheet-exporter.notSheet': 'L’élément d’id « {id} » n’est ni un tableau ni un élément de feuille de calcul.',
  'sheet-exporter.notLoaded': 'Il n’y a pas encore de feuille de calcul à exporter. Chargez-en une d’abord.',
  'sheet-exporter.problems': {
    one: 'Les lignes ont été exportées avec {count} problème restant à corriger.',
    other: 'Les lignes ont été exportées avec {count} problèmes restant à corriger.',
  },

  'importer.expected': 'Colonnes :',
  'importer.optionalField': '{field} (facultatif)',
  'importer.blankXlsx': 'Fichier Excel vierge',
  'importer.blankCsv': 'Fichier CSV vierge',
  'importer.blankName': 'vierge',
  'importer.checking': 'Vérification…',
  'importer.writing': 'Création du fichier…',
  'importer.ready': { one: '{count} ligne est prête', other: '{count} lignes sont prêtes' },
  'importer.problems': { one: '{count} problème à corriger', other: '{count} problèmes à corriger' },
  'importer.columnsToMatch': { one: '{count} colonne à associer', other: '{count} colonnes à associer' },
  'importer.noRows': 'Aucune ligne à importer',
  'importer.badRows': {
    one: '{count} ligne sur {total} est concernée',
    other: '{count} lignes sur {total} sont concernées',
  },
  'importer.deletedRows': { one: '{count} ligne supprimée', other: '{count} lignes supprimées' },
  'importer.fixProblems': {
    one: 'Corrigez d’abord le problème du fichier.',
    other: 'Corrigez d’abord les {count} problèmes du fichier.',
  },
  'importer.matchColumns': 'Choisissez d’abord la colonne de chaque champ.',
  'importer.addRows':
    'Il n’y a aucune ligne à importer. Ajoutez une ligne, ou choisissez un autre fichier ou une autre feuille.',
  'importer.problemList': 'Points à corriger',
  'importer.row': 'Ligne {row}',
  'importer.count': '{count}',
  'importer.moreRows': '+{count}',
  'importer.columnChip': 'Colonne',
  'importer.changeTo': { one: 'Remplacer par', other: 'Remplacer les {count} par' },
  'importer.changeToValue': { one: 'Remplacer par {value}', other: 'Remplacer les {count} par {value}' },
  'importer.newValue': 'Nouvelle valeur pour {field}',
  'importer.apply': { one: 'Remplacer', other: 'Remplacer les {count}' },
  'importer.deleteRows': { one: 'Supprimer {names}', other: 'Supprimer {count} lignes : {names}' },
  'importer.wholeColumn': 'Pour toute la colonne',
  'importer.dayFirst': 'Jour en premier (31/12)',
  'importer.monthFirst': 'Mois en premier (12/31)',
  'importer.decimals': 'Décimales',
  'importer.thousands': 'Milliers',
  'importer.dropTime': 'Ne garder que la date',
  'importer.useColumn': 'Utiliser {column}',
  'importer.chooseColumn': 'Choisir une colonne…',
  'importer.fillIn': 'Saisir manuellement',
  'importer.leaveOut': 'Ignorer',
  'importer.showMore': { one: 'Afficher {count} autre problème', other: 'Afficher plus ({count} problèmes)' },
  'importer.moreInTable': {
    one: '{count} autre problème est signalé ci-dessous.',
    other: '{count} autres problèmes sont signalés ci-dessous.',
  },
  'importer.table': 'Lignes à importer',
  'importer.columnFor': 'Colonne pour {field}',
  'importer.columnOption': '{title} ({letter})',
  'importer.untitledOption': 'Colonne {letter}',
  'importer.noColumn': 'Aucune colonne',
  'importer.notImported': 'Non importé',
  'importer.editHint': 'Sélectionnez une cellule et tapez pour la modifier.',
  'importer.onlyBadRows': 'Seulement les lignes à corriger',
  'importer.deleteSelected': 'Supprimer les lignes sélectionnées',
  'importer.undo': 'Annuler l’action',
  'importer.downloadBadRows': 'Télécharger les lignes à corriger',
  'importer.badRowsName': '{name} problèmes',
  'importer.rowHeading': 'Ligne d’origine',
  'importer.problemHeading': 'Problèmes détectés',
  'importer.typeRows': 'Saisissez ou collez les lignes',
  'importer.typeIn': 'Saisir à la main',
  'importer.typedName': 'Liste saisie',
  'importer.recalled':
    'Vos correspondances et vos choix du dernier fichier ayant ces en-têtes ont été appliqués. « Annuler » les retire.',
  'importer.namedRow': '{name} (ligne {row})',
  'importer.sure': {
    one: '{count} valeur est seulement écrite autrement :',
    other: '{count} valeurs sont seulement écrites autrement :',
  },
  'importer.fromTo': '{from} → {to}',
  'importer.times': '×{count}',
  'importer.accept': { one: 'Accepter', other: 'Accepter les {count}' },
  'importer.joinColumns': 'Réunir {first} et {second}',
  'importer.otherColumn': 'Autre colonne…',
  'importer.compose': 'Réunir, scinder ou valeur unique…',
  'importer.allRows': 'Toutes les lignes : {value}',
  'importer.partOf': 'Partie de {title}',
  'importer.takeFrom': 'Prendre dans',
  'importer.oneValue': 'Une valeur pour toutes les lignes',
  'importer.value': 'Valeur',
  'importer.joinWith': 'Réunir avec',
  'importer.keep': 'Garder',
  'importer.wholeText': 'Tout le texte',
  'importer.firstPart': 'La première partie',
  'importer.lastPart': 'La dernière partie',
  'importer.use': 'Utiliser',
  'importer.close': 'Fermer',
  'importer.addRow': 'Ajouter une ligne',
  'importer.fillDown': 'Recopier vers le bas',
  'importer.findAndReplace': 'Rechercher et remplacer',
  'importer.find': 'Rechercher',
  'importer.replaceWith': 'Remplacer par',
  'importer.allColumns': 'Toutes les colonnes',
  'importer.wholeCells': 'Cellules entières seulement',
  'importer.replaceAll': 'Tout remplacer',
  'importer.replaced': { one: '{count} cellule modifiée.', other: '{count} cellules modifiées.' },
  'importer.notFound': 'Aucun résultat.',
  'importer.notPasted': {
    one: '{count} colonne collée n’avait pas de place et a été omise.',
    other: '{count} colonnes collées n’avaient pas de place et ont été omises.',
  },
  'importer.blankFile': 'Fichier vide :',

  'sheet-viewer.loading': 'Chargement…',
  'sheet-viewer.again': 'Réessayer',
  'sheet-viewer.noSuchSheet':
    'Aucune feuille ne s’appelle « {name} » : la feuille « {shown} » est affichée à la place.',
  'sheet-viewer.printedPart':
    'Seules les {count} premières lignes sur {total} sont imprimées. Faites une recherche pour en imprimer d’autres.',
  'sheet-viewer.badHeaderRow': 'header-row doit être un numéro de ligne, ou 0 s’il n’y en a pas, et non « {value} ».',

  'template-downloader.download': 'Télécharger le gabarit',
  'template-downloader.downloadOf': 'Télécharger le gabarit : {product}',
  'template-downloader.size': 'Taille',
  'template-downloader.sizeOf': 'Taille : {product}',
  'template-downloader.loading': 'Chargement des produits…',
  'template-downloader.making': 'Création du gabarit pour {product}…',
  'template-downloader.ready': '{filename} est prêt.',
  'template-downloader.retry': 'Réessayer',
  'template-downloader.format': 'Format',
  'template-downloader.formatOf': 'Format : {product}',

  'workbook-view.reading': 'Lecture en cours…',
  'workbook-view.sheets': 'Feuilles',
  'workbook-view.hiddenSheet': '{name} (masquée)',
  'workbook-view.emptySheet': 'Cette feuille est vide.',
  'workbook-view.search': 'Rechercher',
  'workbook-view.rows': { one: '{count} ligne', other: '{count} lignes' },
  'workbook-view.matches': { one: '{count} ligne correspond', other: '{count} lignes correspondent' },
  'workbook-view.noMatches': 'Aucune ligne ne correspond',
  'workbook-view.ascending': 'Tri croissant par {column}.',
  'workbook-view.descending': 'Tri décroissant par {column}.',

  'merge.notDesign': 'Transmettez le design tel que readDesign ou <design-dropzone> l’a fourni.',
  'merge.notRecords':
    'Transmettez la liste des joueurs sous forme de liste d’enregistrements, comme ceux d’importRecords.',
  'merge.noPlayers': 'La liste ne contient aucun joueur.',
  'merge.tooManyPlayers': 'Une archive ZIP contient les fichiers de {limit} joueurs au plus. Scindez la liste.',
  'merge.panelMissing':
    'Le patron de la taille {size} n’a pas de pièce « {panel} » : son visuel ne peut pas être placé. Corrigez le catalogue.',
  'merge.row': 'Ligne {row}',
  'merge.rowOfRecord': 'Ligne {row} (enregistrement {record})',
  'merge.unknownSize': '{place} : la taille « {value} » n’existe pas. Tailles possibles : {sizes}.',
  'merge.emptySize': '{place} : la taille est vide. Tailles possibles : {sizes}.',
  'merge.missingGlyph':
    '{place} : impossible d’imprimer « {value} », car la police {font} ne contient pas « {characters} ». Changez l’orthographe ou la police.',
  'merge.errorCell': '{place} : le champ {field} contient l’erreur {value}. Corrigez la cellule.',
  'merge.noColumn':
    '{place} et suivantes : la liste des joueurs n’a pas de colonne pour {placeholder}. Ses colonnes sont : {columns}.',
  'merge.rivalColumns': 'Les colonnes {columns} correspondent toutes à {placeholder}. Renommez-les toutes sauf une.',
  'merge.brokenPlaceholder':
    'Un champ variable sur « {panel} » est incomplet ou en plusieurs morceaux : « {text} ». Ressaisissez-le en un seul texte, par exemple {example}.',
  'merge.twoProblems': '{first} {second}',
  'merge.moreProblems': { one: 'Il y a {count} autre problème.', other: 'Il y a {count} autres problèmes.' },
  'merge.noPlaceholders':
    'Le design n’a aucun champ variable tel que {example} : aucun nom ni numéro n’est donc imprimé. Un champ variable doit rester du texte modifiable, sans être vectorisé.',
  'merge.noSizeColumn':
    'La liste des joueurs n’a pas de colonne « Size » : tous les fichiers sont donc en taille {size}.',
  'merge.emptyPanel': 'Le design n’a pas de visuel pour la pièce « {panel} » en taille {size}, qui reste vierge.',
  'merge.liveFont':
    'La police « {font} » n’est pas dans le catalogue. Son texte reste modifiable et ne s’imprime comme prévu que là où elle est installée.',
  'merge.liveGlyph':
    'La police {font} ne contient pas « {characters} » : cette ligne du design reste du texte modifiable et risque de s’imprimer dans une autre police. Vectorisez-la.',
  'merge.emptyValue': '{place} : le champ {field} est vide, rien n’est donc imprimé à cet endroit.',
  'merge.smallText': '{place} : « {value} » est réduit à {percent} % pour tenir. Raccourcissez-le si c’est trop petit.',
  'merge.emptyQuantity': '{place} : {field} est vide, un seul vêtement est donc produit.',
  'merge.zeroQuantity': '{place} : {field} vaut 0, rien n’est donc produit.',
  'merge.badQuantity': '{place} : {field} vaut « {value} ». Il faut un nombre entier, jusqu’à {limit}.',
  'merge.hiddenValue':
    '{place} : « {value} » ne serait pas entièrement visible sur « {panel} ». Dans le design, placez son champ à l’intérieur de la pièce, sans rien qui le coupe ou le recouvre.',
  'merge.otherFont':
    'La police « {font} » n’est pas dans le catalogue : son texte est imprimé dans une autre. Vectorisez-le, ou ajoutez la police.',
  'merge.noGlyph':
    'La police {font} n’a pas « {characters} » : cette ligne du design ne peut pas être imprimée telle quelle. Vectorisez-la.',
  'merge.badChoice': '« {option} » ne peut pas valoir « {value} ». Choisissez parmi : {choices}.',
  'merge.badAmount': '« {option} » ne peut pas valoir « {value} ». Donnez un nombre supérieur à 0, jusqu’à {limit}.',
  'merge.needsPdf': 'La disposition « {layout} » n’existe qu’en PDF, pas en {format}.',
  'merge.noRollWidth': 'La disposition « roll » demande la largeur imprimable du rouleau en mm, dans « rollWidth ».',
  'merge.widerThanRoll':
    '« {panel} » en taille {size} fait {width} mm de large avec le fond perdu, et le rouleau seulement {rollWidth} mm. Prenez un rouleau plus large.',
  'merge.tooManyPixels':
    'À {dpi} ppp, la taille {size} ferait {width} × {height} pixels, ce qui est trop. Baissez « dpi », ou utilisez le PDF.',
  'merge.tooManyGarments': 'Un PDF contient au plus {limit} vêtements. Divisez la liste.',
  'merge.noLabel':
    'La page de la taille {size} n’a pas de place pour une étiquette près de « {panel} ». La disposition « roll » étiquette chaque pièce.',
  'merge.crossesSeam':
    'Un motif de taille fixe déborde sur la couture de « {panel} » en taille {size}. Rentrez-le, ou réduisez-le.',
  'merge.rollLength': 'La commande prend {metres} m d’un rouleau de {width} mm de large.',
  'merge.sheetTitle': 'Fiche de travail : {product}',
  'merge.sheetOrder': 'Un fichier contient la commande, avec une page par vêtement. Imprimez-le une fois.',
  'merge.sheetPlayerFiles': 'Chaque joueur a un fichier. Imprimez-le autant de fois que sa quantité l’indique.',
  'merge.sheetTrueSize': 'Imprimez à 100 %, sans ajuster à la page.',
  'merge.sheetResolution': 'Imprimez à {dpi} ppp pour la taille réelle.',
  'merge.sheetMirrored': 'Les fichiers sont déjà en miroir.',
  'merge.sheetNotMirrored': 'Les fichiers ne sont pas en miroir.',
  'merge.sheetTotals': 'Totaux par taille',
  'merge.sheetTotal': 'Total',
  'merge.sheetSize': 'Taille',
  'merge.sheetQuantity': 'Quantité',
  'merge.sheetFile': 'Fichier',
  'merge.sheetInks': 'Encres',
  'merge.sheetSpot': 'Ton direct',
  'merge.sheetCutInk': 'Ligne de coupe : ne pas imprimer',
  'merge.sheetOtherColours': 'Toutes les autres couleurs sont en sRGB.',
  'merge.sheetWarnings': 'Avertissements',
  'merge.sheetNoWarnings': 'Aucun.',
  'merge.sheetPlayers': 'Joueurs',

  'preview.wasmForbidden':
    "La Content-Security-Policy de ce site n’autorise pas WebAssembly, qui sert à dessiner le design. Son responsable doit ajouter 'wasm-unsafe-eval' à script-src.",
  'preview.wasmMissing':
    'WebAssembly, qui sert à dessiner le design, est désactivé dans ce navigateur. Activez-le ou utilisez un autre navigateur.',
  'preview.undrawable':
    'Impossible de dessiner le visuel ({reason}). Aplatissez ses masques et ses effets, puis enregistrez-le de nouveau.',
  'preview.notPicture':
    '« {name} » n’est pas une image PNG ou JPEG. Vérifiez l’adresse ou enregistrez l’image dans l’un de ces formats.',
  'preview.cmykPicture': '« {name} » est un JPEG en CMJN. Enregistrez-le de nouveau en RVB.',
  'preview.brokenPicture': '« {name} » est un fichier endommagé ou tronqué. Enregistrez de nouveau l’image.',
  'preview.pictureTooLarge':
    '« {name} » mesure {width} × {height} pixels ; la limite est de {limit} pixels. Enregistrez l’image dans une taille plus petite.',
  'preview.maskShape':
    'Le masque « {name} » mesure {width} × {height} pixels, ce qui ne correspond pas à sa photo de {photoWidth} × {photoHeight}.',
  'preview.badFont': '« {name} » n’est pas une police TTF, OTF ou WOFF2. Vérifiez les polices du catalogue.',
  'preview.unknownPanel':
    'La vue « {view} » a un maillage pour « {panel} », mais les pièces du patron sont : {panels}.',
  'preview.picture': 'L’image',
  'preview.binaryDxf': '« {name} » est un fichier DXF binaire. Exportez-le en DXF texte (ASCII).',
  'preview.badDxf': '« {name} » est endommagé ou tronqué à la ligne {line}. Exportez à nouveau le fichier DXF.',
  'preview.pixelLimit':
    'Une image du design mesure {width} × {height} pixels ; la limite est de {limit} pixels. Réduisez-la à {fitWidth} × {fitHeight} au plus.',
  'preview.totalPixelLimit': 'Ensemble, les images du design dépassent la limite de {limit} pixels. Réduisez-les.',

  'design.noCatalog': 'Indiquez « catalog » : un design se lit d’après le catalogue dont provient son gabarit.',
  'design.notDesign':
    '« {name} » n’est pas un PDF, un SVG, un PNG ou un JPEG. Exportez le design en PDF ou SVG, puis réessayez.',
  'design.pdf': '« {name} » est un fichier PDF ou Illustrator. Exportez le design en SVG et réessayez.',
  'design.badPicture': '« {name} » est endommagé ou tronqué. Exportez-le de nouveau.',
  'design.noCode':
    'Impossible de reconnaître le produit dans « {name} » : les codes carrés du gabarit sont absents ou illisibles. Enregistrez la page entière avec les deux codes, ou choisissez le produit.',
  'design.newerCode':
    'Ce gabarit a été créé avec une version plus récente de Bobbin. Téléchargez-le de nouveau, ou choisissez le produit.',
  'design.otherProduct':
    'Ce gabarit est destiné à « {product} », qui ne figure pas au catalogue. Choisissez le produit.',
  'design.otherSize':
    'Ce gabarit est destiné à « {product} » en taille « {size} », qui ne figure pas au catalogue. Choisissez une taille.',
  'design.noSize': 'Ce gabarit pour « {product} » n’indique pas sa taille. Choisissez la taille.',
  'design.severalCodes':
    'Le fichier contient les codes de plusieurs gabarits. Supprimez ceux qui sont en trop, ou choisissez le produit.',
  'design.movedCodes':
    'L’un des codes carrés du gabarit a été déplacé ou redimensionné. Reportez le design sur un nouveau gabarit, ou choisissez le produit.',
  'design.patternChanged':
    'Le patron a changé depuis la création de ce gabarit. Vérifiez le design et reportez-le sur un nouveau gabarit s’il ne convient plus.',
  'design.productChosen':
    'Le produit a été choisi manuellement et le design a été placé d’après sa page. Vérifiez qu’il est bien positionné sur chaque pièce.',
  'design.oneCode':
    'Un seul des deux codes carrés a pu être lu : le design peut être légèrement décalé. Exportez la page entière ou enregistrez-la en SVG.',
  'design.guidesMoved':
    'Les repères ne sont pas là où les codes carrés les situent : le design peut être mal placé. Reportez-le sur un nouveau gabarit.',
  'design.flatPicture':
    'Le design est une seule image aplatie : les repères et les lignes du patron qui y sont visibles seront imprimés. Masquez-les avant l’export, ou enregistrez en SVG.',
  'design.templateLines':
    'Des lignes du gabarit n’ont pas pu être distinguées du visuel sur « {panel} » et seront imprimées. Supprimez-les du design.',
  'design.linkedImage':
    'L’image « {file} » sur « {panel} » est seulement liée ; elle est donc omise. Incorporez-la et enregistrez de nouveau.',
  'design.unreadableImage':
    'Une image sur « {panel} » est endommagée ou d’un type non pris en charge ; elle est donc omise. Incorporez-la en PNG ou en JPEG.',
  'design.lowResolution':
    'Une image sur « {panel} » est à {dpi} dpi, en dessous des {minimum} dpi nécessaires à l’impression. Utilisez une image plus grande ou réduisez-la sur la page.',
  'design.missingFont':
    'La police « {font} » sur « {panel} » n’est pas disponible pour l’impression. Vectorisez le texte.',
  'design.missingFontWithChoice':
    'La police « {font} » sur « {panel} » n’est pas disponible pour l’impression. Vectorisez le texte ou utilisez l’une de ces polices : {fonts}.',
  'design.placeholderFont':
    'La police « {font} » d’un champ variable sur « {panel} » n’est pas disponible pour l’impression. Gardez ce champ en texte modifiable et demandez l’ajout de la police au catalogue.',
  'design.placeholderFontWithChoice':
    'La police « {font} » d’un champ variable sur « {panel} » n’est pas disponible pour l’impression. Gardez ce champ en texte modifiable et utilisez l’une de ces polices : {fonts}.',
  'design.emptyPanel': 'La pièce « {panel} » est vide. Dessinez dessus, sauf si elle doit rester vierge.',
  'design.shortOfBleed':
    'Le visuel sur « {panel} » ne couvre pas tout le fond perdu : du tissu non imprimé peut apparaître à la couture. Prolongez-le de {bleed} mm au-delà de la couture.',
  'design.clearOfEdges':
    'Le visuel sur « {panel} » n’atteint pas le fond perdu : le tissu reste visible autour. Pour un fond intégral, prolongez-le de {bleed} mm au-delà de la couture.',
  'design.activeContent':
    'Des scripts ou des animations ont été retirés du design, qui s’imprime tel qu’il apparaît sans eux.',
  'design.panelList': '{first} », « {second}',
  'design.linkedFile':
    'Un élément de « {panel} » provient d’un autre fichier, « {file} », et est omis. Incorporez-le, puis enregistrez à nouveau.',
  'design.pictureFormat': 'Une image de « {panel} » est au format {name} et est omise. Incorporez-la en PNG ou JPEG.',
  'design.html':
    'Le HTML de « {panel} » ne peut pas être imprimé et est omis. Convertissez-le en texte simple ou en tracés.',
  'design.meshGradient':
    'Un filet de dégradé de « {panel} » ne peut pas être imprimé et est omis. Convertissez-le en image incorporée, ou utilisez un dégradé linéaire ou radial.',
  'design.unknownElement':
    'L’élément « {name} » de « {panel} » ne peut pas être imprimé et est omis. Convertissez-le en tracés ou en image incorporée.',
  'design.unknownStyle':
    'Le style « {name} » ne peut pas être imprimé : « {panel} » risque de différer du dessin. Supprimez-le, ou convertissez l’objet en tracés ou en image incorporée.',
  'design.missingWeight':
    'La police « {font} » de « {panel} » n’est pas disponible pour l’impression en graisse {weight} : la plus proche est utilisée. Choisissez une autre graisse, ou demandez l’ajout de celle-ci au catalogue.',
  'design.missingItalic':
    'La police « {font} » de « {panel} » n’est pas disponible pour l’impression en italique. Mettez le texte en romain, ou demandez l’ajout de l’italique au catalogue.',
  'design.missingGlyph':
    'Aucune police disponible pour l’impression ne contient « {characters} », dont un texte de « {panel} » a besoin. Vectorisez ce texte.',
  'design.colourGlyph':
    'Les caractères en couleur « {characters} » de « {panel} » ne peuvent pas être imprimés comme du texte. Convertissez-les en tracés ou en image incorporée.',
  'design.emptyPanels': 'Les pièces « {panel} » sont vides. Dessinez dessus, sauf si elles doivent rester vierges.',
  'design.noPlacements': '« {product} » n’a aucun emplacement pour un logo. Ajoutez « placements » dans le catalogue.',
  'design.unknownPlacement':
    '« {product} » n’a pas d’emplacement « {placement} ». Utilisez l’un de ceux-ci : {placements}.',
  'design.placementPanel':
    'L’emplacement « {placement} » est sur « {panel} », mais le patron n’a pas cette pièce. Corrigez le catalogue.',
  'design.badPosition': 'Indiquez « position » en nombres de millimètres : x, y et width.',
  'design.badBackground': 'Le fond « {background} » n’est pas une couleur CSS.',
  'design.emptyLogo': '« {name} » n’a rien de visible sur sa page.',
  'design.otherFormat':
    '« {name} » est au format {format}. Ouvrez-le dans le logiciel qui l’a créé, puis exportez-le en PDF ou SVG.',
  'design.convertedInks':
    'Une image ou un mélange de tons directs de « {panel} » est imprimé à partir du RVB, et non avec ses propres encres. Si elles comptent, utilisez un JPEG CMJN ou des encres seules.',

  'pool.blocked':
    'Cette page n’autorise pas les workers en arrière-plan. Son responsable peut les autoriser avec « worker-src blob: » dans la Content Security Policy.',
  'pool.blockedByTrustedTypes':
    'Cette page n’autorise pas les workers en arrière-plan. Son responsable peut les autoriser en ajoutant « bobbin » à trusted-types, avec « worker-src blob: », dans la Content Security Policy.',
  'pool.scriptMissing':
    'Une partie du code de cette page n’a pas pu être chargée. Vérifiez la connexion et rechargez la page.',
  'pool.crashed': 'Le worker en arrière-plan s’est arrêté de façon inattendue : {reason}',
  'pool.ended': 'Le worker en arrière-plan s’est arrêté avant la fin, peut-être par manque de mémoire. Réessayez.',
  'pool.syntaxError': 'Le worker en arrière-plan n’a pas démarré : son code source contient une erreur de syntaxe.',
  'pool.neverReady': 'Le worker en arrière-plan n’a pas démarré. Le code source d’un worker doit appeler expose().',
  'pool.timeout': 'L’opération a été arrêtée, car elle a duré plus de {seconds} s.',
  'pool.stalled': 'L’opération a été arrêtée, car elle n’a pas progressé pendant {seconds} s. Réessayez.',
  'pool.poolClosed': 'Le pool est fermé.',
  'pool.badSize': 'La taille d’un pool doit être un entier supérieur ou égal à 1, et non {size}.',
  'pool.badJob':
    'Un pool nécessite une chaîne de code source issue d’un bundle, ou une fonction qui ne soit ni liée ni native.',
  'pool.outerVariable':
    '{message}. Une fonction est copiée sous forme de texte dans son worker ; elle ne peut donc utiliser ni variable ni import de la portée externe. Passez la valeur en entrée, ou empaquetez la tâche avec « ?inline-worker ».',

  'import.column': '« {title} » (colonne {letter})',
  'import.untitledColumn': 'la colonne {letter}',
  'import.missingColumn': 'Aucune colonne n’a été trouvée pour {field}.',
  'import.missingColumnLike': 'Aucune colonne n’a été trouvée pour {field}. Est-ce {column} ?',
  'import.rivalColumns': 'Plusieurs colonnes peuvent correspondre à {field} : {columns}. Choisissez-en une.',
  'import.sharedColumn': 'Il se peut que {column} corresponde à {field} ou à un autre champ. Choisissez lequel.',
  'import.nothingMatches': 'Aucune colonne ne porte un nom proche de ceux-ci : {fields}.',
  'import.unknownHeader':
    'La ligne {row} est prise pour les noms des colonnes et n’est pas importée. Si ce n’est pas le cas, changez la ligne d’en-tête.',
  'import.unusedColumns': 'Non importé : {columns}.',
  'import.unusedColumnsAndMore': {
    one: 'Non importé : {columns} et {count} autre.',
    other: 'Non importé : {columns} et {count} autres.',
  },
  'import.noRows': 'La feuille n’a aucune ligne à importer.',
  'import.notSheet': 'Indiquez une seule feuille à importer, par exemple workbook.sheets[0].',
  'import.badLocale': '« {locale} » n’est pas une étiquette de langue telle que « en-GB ».',
  'import.noSuchField': '« {option} » désigne « {field} », qui n’est pas un champ du schéma.',
  'import.noSuchColumn': '« columns » désigne « {column} », qui n’est pas une colonne de la feuille.',
  'import.badChecks':
    '« checks » doit être une liste de fonctions renvoyant chacune un message, un objet avec un message, ou rien.',
  'import.checkFailed': 'L’un des contrôles propres à cette page a échoué à la ligne {row} : {reason}',
  'import.extraColumn': '{column} ne fait pas partie des colonnes demandées. Associez-la ou retirez-la du fichier.',
  'import.columnOrder': 'Les colonnes doivent être dans cet ordre : {fields}.',

  'schema.notSchema': 'Ce n’est pas un Table Schema : il faut un objet JSON avec une liste « fields ».',
  'schema.missing': 'Il manque « {part} » dans le schéma.',
  'schema.empty': 'Dans le schéma, « {part} » ne doit pas être vide.',
  'schema.notObject': 'Dans le schéma, « {part} » doit être un objet, entre accolades.',
  'schema.notList': 'Dans le schéma, « {part} » doit être une liste, entre crochets.',
  'schema.notText': 'Dans le schéma, « {part} » doit être du texte, entre guillemets.',
  'schema.notNumber': 'Dans le schéma, « {part} » doit être un nombre, sans guillemets ni unité.',
  'schema.notFlag': 'Dans le schéma, « {part} » doit valoir true ou false, sans guillemets.',
  'schema.notCount': 'Dans le schéma, « {part} » doit être un entier supérieur ou égal à 0.',
  'schema.notMark': 'Dans le schéma, « {part} » doit être un seul caractère, autre qu’un chiffre ou un signe.',
  'schema.unsupported':
    'Dans le schéma, « {part} » n’est pas pris en charge à cet endroit : sa place est dans « constraints ».',
  'schema.unsupportedValue':
    'Dans le schéma, « {part} » vaut « {value} », ce qui n’est pas pris en charge. Sont possibles ici : {known}.',
  'schema.repeated': 'Dans le schéma, « {part} » répète « {value} ». Chaque valeur doit être unique.',
  'schema.crossed': 'Dans le schéma, « {part} » est supérieur à « {other} » : aucune valeur ne serait acceptée.',
  'schema.noSuchField': 'Dans le schéma, « {part} » désigne « {value} », qui n’est pas l’un des champs.',
  'schema.wrongType': 'Dans le schéma, « {part} » vaut {value}, qui n’est pas clairement du type {type}.',
  'schema.badPattern': 'Dans le schéma, « {part} » n’est pas une expression régulière prise en charge : {reason}',
  'schema.badDatePattern':
    'Dans le schéma, « {part} » vaut « {value} », ce qui n’est pas pris en charge. Écrivez un motif tel que %d/%m/%Y ou %H:%M.',
  'schema.nearMiss':
    'Dans le schéma, « {part} » ressemble à une faute de frappe pour « {meant} ». Si cette clé est la vôtre, commencez-la par « x- ».',
  'schema.severalTables': 'Ce Data Package contient plusieurs tables ({names}). Indiquez le schéma de l’une d’elles.',
  'schema.unchecked':
    'La règle « {part} » du schéma ne peut pas être vérifiée ici : les lignes qui l’enfreignent ne sont pas repérées.',
  'schema.foreignTable':
    'La règle « {part} » du schéma renvoie à une autre table, « {table} », et ne peut pas être vérifiée ici.',
  'schema.runaway':
    'Le motif du schéma pour {field} a été arrêté, car il prend trop de temps sur « {value} ». Modifiez cette valeur ou le motif.',

  'value.required': 'Le champ {field} est vide.',
  'value.errorCell': 'Le champ {field} contient l’erreur de formule {value}.',
  'value.notNumber': '{field} : « {value} » n’est pas un nombre.',
  'value.notInteger': '{field} : « {value} » n’est pas un nombre entier.',
  'value.notBoolean': '{field} : « {value} » doit être « {yes} » ou « {no} ».',
  'value.notDate': '{field} : « {value} » n’est pas une date. Écrivez-la sous la forme {example}.',
  'value.hasTime': '{field} : « {value} » comporte une heure, alors que seule une date est attendue.',
  'value.ambiguousDate': '{field} : dans « {value} », le jour comme le mois peut venir en premier.',
  'value.ambiguousNumber': '{field} : dans « {value} », le séparateur peut marquer les décimales ou les milliers.',
  'value.shortened': '{field} : « {value} » ressemble à un long nombre abrégé par un tableur. Saisissez-le en entier.',
  'value.tooManyDigits': '{field} : « {value} » a plus de chiffres qu’un nombre ne peut en conserver.',
  'value.notEmail': '{field} : « {value} » n’est pas une adresse e-mail.',
  'value.notChoice': '{field} : « {value} » ne fait pas partie des valeurs {choices}.',
  'value.notListed': '{field} : « {value} » ne fait pas partie des {count} valeurs autorisées.',
  'value.pattern': '{field} : « {value} » n’a pas le format attendu.',
  'value.patternLike': '{field} : « {value} » n’a pas le format attendu, par exemple « {example} ».',
  'value.minLength': {
    one: '{field} : « {value} » est trop court. Il faut au moins {count} caractère.',
    other: '{field} : « {value} » est trop court. Il faut au moins {count} caractères.',
  },
  'value.maxLength': {
    one: '{field} : « {value} » est trop long. Il faut au plus {count} caractère.',
    other: '{field} : « {value} » est trop long. Il faut au plus {count} caractères.',
  },
  'value.minimum': '{field} : {value} est trop petit. La valeur doit être d’au moins {limit}.',
  'value.maximum': '{field} : {value} est trop grand. La valeur ne doit pas dépasser {limit}.',
  'value.exclusiveMinimum': '{field} : {value} est trop petit. La valeur doit être supérieure à {limit}.',
  'value.exclusiveMaximum': '{field} : {value} est trop grand. La valeur doit être inférieure à {limit}.',
  'value.minimumDate': '{field} : {value} est trop tôt. La date doit être le {limit} ou après.',
  'value.maximumDate': '{field} : {value} est trop tard. La date doit être le {limit} ou avant.',
  'value.exclusiveMinimumDate': '{field} : {value} est trop tôt. La date doit être postérieure au {limit}.',
  'value.exclusiveMaximumDate': '{field} : {value} est trop tard. La date doit être antérieure au {limit}.',
  'value.repeated': '{field} : « {value} » figure déjà à la ligne {otherRow}.',
  'value.repeatedKey': 'La ligne {otherRow} a déjà les mêmes valeurs pour {fields}.',
  'value.notLike': '{field} « {value} » n’est pas écrit comme {example}.',
  'value.minItems': '{field} « {value} » a trop peu d’éléments. Il en faut au moins {count}.',
  'value.maxItems': '{field} « {value} » a trop d’éléments. Il en admet au plus {count}.',
  'value.noTarget': '{field} « {value} » ne figure pas sous {fields}.',

  'sheet.badRows': 'Les lignes doivent être une liste de tableaux ou d’enregistrements.',
  'sheet.badOrigin': 'L’origine {origin} n’est ni une adresse telle que "B3", ni une ligne à partir de 0, ni -1.',
  'sheet.badHeaderRow': 'La ligne d’en-tête doit être une ligne à partir de 0, ou -1 s’il n’y en a pas.',
  'sheet.badSheetName': 'Une feuille doit avoir un nom.',
  'sheet.sheetNameTaken': 'Une feuille s’appelle déjà « {name} ». Choisissez un autre nom ou définissez « rename ».',
  'sheet.noSuchSheet': 'Aucune feuille ne s’appelle « {name} ». Les feuilles sont : {names}.',
  'sheet.tooManyColumns': 'La feuille dépasse la limite de {limit} colonnes.',
  'sheet.badOption': '« {value} » n’est pas une valeur valide pour « {option} ».',

  'read.empty': 'Le fichier est vide. Vérifiez qu’il a bien été enregistré, puis choisissez-le de nouveau.',
  'read.unreadable':
    'Impossible d’ouvrir le fichier. C’est peut-être un dossier, ou il a été déplacé ou modifié. Choisissez-le de nouveau.',
  'read.cutOff': 'Le fichier est tronqué ou endommagé. Téléchargez-le ou enregistrez-le de nouveau.',
  'read.damagedPart':
    'Le fichier est endommagé dans sa partie « {part} ». Téléchargez-le ou enregistrez-le de nouveau.',
  'read.damaged':
    'Le fichier est endommagé ou contient une partie illisible. Ouvrez-le et réenregistrez-le en .xlsx ou CSV.',
  'read.encrypted':
    'Le fichier est protégé par un mot de passe. Enregistrez-en une copie sans mot de passe et choisissez celle-ci.',
  'read.noSheets': 'Le classeur n’a aucune feuille contenant des cellules.',
  'read.notSheet':
    'Ce fichier n’est pas une feuille de calcul. Choisissez un fichier Excel, OpenDocument, Numbers ou CSV.',
  'read.otherKind':
    'C’est un fichier {kind}, et non une feuille de calcul. Choisissez un fichier Excel, OpenDocument, Numbers ou CSV.',
  'read.archive':
    'C’est une archive, et non une feuille de calcul. Décompressez-la et choisissez la feuille de calcul qu’elle contient.',
  'read.webPage':
    'C’est une page web (HTML), et non une feuille de calcul. Il peut s’agir d’une page de connexion ou d’erreur : vérifiez l’adresse.',
  'read.zipMethod':
    'Le fichier est compressé d’une façon qui ne peut pas être lue. Ouvrez-le dans un tableur et enregistrez-le de nouveau.',
  'read.unclosedQuote':
    'Le guillemet ouvert à la ligne {line} n’est jamais fermé. Fermez-le ou supprimez-le ; il se peut aussi que le fichier soit tronqué.',
  'read.strayQuote':
    'Le guillemet ouvert à la ligne {line} est peut-être en trop : il réunit plusieurs lignes en une seule cellule. Vérifiez-le.',
  'read.unpackedSize':
    'Une fois décompressé, le fichier dépasse la limite de {limit} octets. Scindez-le en fichiers plus petits.',
  'read.cells': 'Le fichier dépasse la limite de {limit} cellules. Scindez-le en fichiers plus petits.',
  'read.cellLength': 'Une cellule dépasse la limite de {limit} caractères. Raccourcissez-la.',
  'read.nesting':
    'L’imbrication du balisage du fichier dépasse la limite de {limit} niveaux. Enregistrez-le de nouveau en .xlsx ou en CSV.',
  'read.formatSize':
    'Le fichier dépasse la limite de {limit} octets pour son format. Enregistrez-le en .xlsx ou en CSV.',
  'read.rowSize': 'Une ligne dépasse la limite de {limit} octets. Vérifiez que le fichier est bien un tableau.',
  'read.formatRows': 'Le fichier dépasse la limite de {limit} lignes pour son format. Enregistrez-le en CSV.',
  'read.wrongEncoding':
    'Certains caractères ne sont pas valides en {encoding} et s’affichent sous la forme �. Si c’est gênant, choisissez un autre encodage.',
  'read.ambiguousEncoding':
    'Le fichier n’indique pas son encodage. Il a été lu en {encoding} (« {sample} »), mais pourrait être en {other} (« {otherSample} »). Dans ce cas, précisez l’encodage.',
  'read.ambiguousDelimiter':
    'Les colonnes pourraient aussi être séparées par « {other} ». Si elles semblent incorrectes, précisez le séparateur.',
  'read.ambiguousDate':
    'Dans la colonne {column}, « {sample} » peut commencer par le jour ou par le mois : les dates sont donc restées du texte. Précisez le format des dates et nombres (locale).',
  'read.mixedDates':
    'La colonne {column} contient des dates commençant par le jour et d’autres par le mois : elles sont donc restées du texte.',
  'read.shortYear':
    'Dans la colonne {column}, « {sample} » a une année à deux chiffres, lue comme une année de 1930 à 2029.',
  'read.ambiguousNumber':
    'Dans la colonne {column}, « {sample} » peut comporter des décimales ou des milliers : les nombres sont donc restés du texte. Précisez le format des dates et nombres (locale).',
  'read.assumedDecimals':
    'Dans la colonne {column}, « {sample} » a été lu comme un nombre décimal. S’il s’agit de milliers, précisez le format des dates et nombres (locale).',
  'read.mixedNumbers':
    'La colonne {column} mêle points et virgules comme séparateur décimal : ses nombres sont donc restés du texte.',
  'read.ambiguousHeader':
    'La ligne {row} a été prise pour les noms des colonnes. Si ce n’est pas le cas, précisez la ligne d’en-tête (headerRow).',
  'read.uncalculated':
    'Certaines formules ont été enregistrées sans leur résultat : leurs cellules sont vides. Ouvrez le fichier dans un tableur et enregistrez-le de nouveau.',
  'read.unknownCodePage':
    'Le texte du fichier utilise la page de codes {codePage}, qui ne peut pas être lue. Enregistrez-le en .xlsx ou en CSV.',
  'read.memoFields': 'Les champs mémo du fichier sont stockés dans un second fichier : ils sont donc vides ici.',
  'read.needsPassword':
    'Le fichier est protégé par un mot de passe. Indiquez-le, ou enregistrez une copie sans mot de passe.',
  'read.wrongPassword': 'Ce mot de passe n’ouvre pas le fichier. Vérifiez-le, ainsi que ses majuscules.',
  'read.missingSheet': 'Les cellules de la feuille « {name} » manquent dans le fichier ; elle a donc été omise.',
  'read.backslashQuote':
    'La ligne {line} contient un guillemet après une barre oblique inverse, ce qui a pu décaler ses colonnes. Vérifiez-la.',
  'read.maybeAligned':
    'Les colonnes ont été distinguées par les espaces qui les séparent. Si elles semblent fausses, indiquez le séparateur.',

  'write.unknownFormat': '« {name} » n’est pas un format d’enregistrement pris en charge. Choisissez parmi : {names}.',
  'write.badOption': 'L’option « {name} » ne peut pas valoir {value}.',
  'write.badData': 'Les données doivent être un classeur, une feuille, ou une liste de lignes ou d’enregistrements.',
  'write.badSheet': 'Les données doivent être une seule feuille d’un classeur.',
  'write.badSheetJS': 'Les données doivent être un classeur SheetJS, avec « SheetNames » et « Sheets ».',
  'write.noSheets': 'Le classeur n’a aucune feuille à enregistrer.',
  'write.noColumns': 'La feuille est vide, or un fichier {format} doit avoir au moins une colonne.',
  'write.unchecked':
    'Le fichier {format} n’a pas pu être relu pour vérifier qu’il contient toutes les valeurs : {reason}',
  'write.payloadMissing':
    'Le module qui crée les fichiers Numbers n’a pas pu être chargé. Vérifiez la connexion et réessayez.',
  'write.needsPath': 'Pour enregistrer le fichier, indiquez son « filename ».',
  'write.notText': 'Un fichier {format} n’est pas du texte : il ne peut pas être fourni sous forme de chaîne.',
  'write.tooManyRows':
    'La feuille « {sheet} » a {count} lignes, mais le format {format} s’arrête à la ligne {limit}. Choisissez un format de plus grande capacité, comme csv.',
  'write.tooManyColumns':
    'La feuille « {sheet} » a {count} colonnes, mais le format {format} s’arrête à la colonne {limit}. Choisissez un format de plus grande capacité, comme csv.',
  'write.tooManyCells':
    'La feuille « {sheet} » s’étend sur {count} cellules, au-delà de la limite de {limit} pour le format {format}. Choisissez plutôt xlsx.',
  'write.failed':
    'Impossible d’enregistrer le classeur au format {format} : {reason}. Choisissez un autre format, comme xlsx.',
  'write.sheetsLeftOut': {
    one: 'Le format {format} n’a pas de place pour la feuille {names}, qui a donc été omise.',
    other: 'Le format {format} n’a pas de place pour les feuilles {names}, qui ont donc été omises.',
  },
  'write.sheetRenamed':
    'Le nom de feuille « {name} » n’est pas possible au format {format} : il devient « {newName} ».',
  'write.sheetShown':
    'La feuille « {sheet} » ne peut pas rester masquée dans ce fichier {format} : elle est donc visible.',
  'write.columnsShown':
    'Les colonnes masquées de la feuille « {sheet} », comme {column}, sont visibles au format {format}.',
  'write.mergesLost':
    'Les cellules fusionnées de la feuille « {sheet} », comme {cell}, sont séparées au format {format}.',
  'write.formulas': 'Les formules du fichier d’origine ne sont pas conservées, seulement leurs résultats.',
  'write.styles':
    'Les styles du fichier d’origine, comme les polices, les couleurs et les bordures, ne sont pas conservés.',
  'write.charts': 'Les graphiques du fichier d’origine ne sont pas conservés.',
  'write.images': 'Les images du fichier d’origine ne sont pas conservées.',
  'write.comments': 'Les commentaires du fichier d’origine ne sont pas conservés.',
  'write.links': 'Les liens du fichier d’origine ne sont pas conservés, seulement leur texte.',
  'write.macros':
    'Les macros du fichier d’origine ne sont pas conservées. Pour les garder, enregistrez en xlsm, xlsb ou xls avec « bookVBA ».',
  'write.pivot-tables':
    'Les tableaux croisés dynamiques du fichier d’origine ne sont pas conservés, seulement les valeurs affichées.',
  'write.cell-truncated':
    'Le texte de {place} dépasse les {after} caractères que permet le format {format} et a été tronqué.',
  'write.characters-lost':
    'Le texte de {place} contient des caractères que le format {format} ne peut pas stocker : « {before} » est devenu « {after} ».',
  'write.value-changed':
    'La valeur de {place} ne peut pas être stockée au format {format} : « {before} » est devenu « {after} ».',
  'write.value-lost': 'La valeur de {place} ne peut pas être stockée au format {format} : « {before} » a été omis.',
  'write.type-changed':
    'La valeur de {place} n’a pas de type propre au format {format} : elle devient le texte « {after} ».',
  'write.text-retyped':
    'Le texte de {place}, « {before} », ne peut pas être marqué comme texte au format {format} : il sera relu comme un nombre, une date ou autre.',
  'write.date-out-of-range':
    'La date de {place}, {before}, est en dehors des années 1900 à 9999 qu’Excel peut afficher.',
  'write.formula-guarded':
    'Le texte de {place} pourrait être exécuté comme une formule ; une apostrophe a donc été ajoutée devant : {before}',
  'write.place': {
    one: 'la cellule {cell} de « {sheet} »',
    other: 'la cellule {cell} de « {sheet} » (la première sur {count})',
  },
  'write.sheetListed': 'La feuille « {sheet} » reste masquée, mais en {format} chacun peut l’afficher depuis le menu.',
  'write.rowsShown': 'Les lignes masquées de la feuille « {sheet} », comme la ligne {row}, sont visibles en {format}.',
  'write.formatMended': 'Le format de nombre « {before} » n’est pas valide ; il devient « {after} ».',
  'write.mergesOverlap':
    'Dans la feuille « {sheet} », les cellules fusionnées en {cell} en chevauchent d’autres ; elles sont donc séparées.',
  'write.validation': 'Les listes déroulantes et autres règles de saisie du fichier d’origine ne sont pas conservées.',
  'write.protection':
    'La protection du fichier d’origine n’est pas conservée : chacun peut ouvrir et modifier le nouveau.',
  'write.conditional-formats': 'Les mises en forme conditionnelles du fichier d’origine ne sont pas conservées.',
  'write.filters': 'Les filtres et tableaux du fichier d’origine ne sont pas conservés, seulement leurs cellules.',
  'write.names': 'Les plages nommées du fichier d’origine ne sont pas conservées.',

  'svg.unnamed': 'fichier',
  'svg.empty': '« {name} » est vide.',
  'svg.webPage':
    '« {name} » est une page web (HTML), et non un SVG. Il peut s’agir d’une page de connexion ou d’erreur : vérifiez l’adresse.',
  'svg.notSvg': '« {name} » n’est pas un fichier SVG.',
  'svg.cutOff':
    '« {name} » est tronqué : le fichier s’arrête avant la fin du dessin. Enregistrez-le ou copiez-le de nouveau.',
  'svg.malformed': '« {name} » est endommagé à la ligne {line} ({reason}). Enregistrez-le de nouveau depuis l’éditeur.',
  'svg.badGzip': '« {name} » est un fichier compressé endommagé ou tronqué. Enregistrez-le ou copiez-le de nouveau.',
  'svg.badEncoding': 'Impossible de lire « {name} » comme du texte {encoding}. Enregistrez-le de nouveau en UTF-8.',
  'svg.unpackedLimit': 'Une fois décompressé, « {name} » dépasse la limite de {limit} octets.',
  'svg.entityLimit': 'Une fois développées, les entités XML de « {name} » dépassent la limite de {limit} caractères.',
  'svg.entityDepthLimit': 'L’imbrication des entités XML de « {name} » dépasse la limite de {limit} niveaux.',
  'svg.depthLimit':
    'L’imbrication des éléments de « {name} » dépasse la limite de {limit} niveaux. Dissociez quelques groupes.',
  'svg.elementLimit': '« {name} » dépasse la limite de {limit} éléments. Simplifiez le dessin.',
  'svg.copyLimit':
    'Avec ses clones (<use>), masques et motifs, le dessin dépasse la limite de {limit} éléments. Simplifiez-le.',
  'svg.chainLimit':
    'Des clones (<use>) ou d’autres références du dessin forment une boucle, ou une chaîne dépassant la limite de {limit}. Déliez-les.',
  'svg.ruleLimit':
    'Les feuilles de style du dessin dépassent la limite de {limit} sélecteurs. Enregistrez-le avec des styles en ligne.',
  'svg.nestingLimit':
    'Les règles CSS du dessin sont trop profondément imbriquées. Enregistrez-le avec des styles en ligne.',

  'template.noSource': 'Indiquez « catalog », ou « src » avec « product ».',
  'template.noProduct': 'Indiquez aussi « product » : l’id du produit dont il faut créer le gabarit.',
  'template.badSelector': 'Le sélecteur « {selector} » de « {field} » n’est pas du CSS valide.',
  'template.removesAll': 'Le sélecteur « {selector} » de « remove » sélectionne tout le dessin.',
  'template.noOutline':
    'Le sélecteur « {selector} » de la pièce « {panel} » ne correspond à aucun contour dans « {name} ».',
  'template.flatOutline':
    'Le contour de la pièce « {panel} » dans « {name} » ne délimite aucune surface. Ce doit être une forme fermée.',
  'template.nothingRemoved':
    'Rien dans le patron ne correspond à « {selector} » de « remove ». Vérifiez qu’il ne reste aucune marque de fabrication.',
  'template.linkedFile':
    'Le patron est lié à « {address} », qui ne fait pas partie du gabarit. Incorporez ce fichier au patron.',
  'template.title': '{product}, taille {size}',
  'template.artworkLayer': 'Visuel',
  'template.guidesLayer': 'Repères',
  'template.instructionsLayer': 'Instructions',
  'template.codeLayer': 'Code produit',
  'template.patternLayer': 'Patron',
  'template.draw':
    'Dessinez sur le calque « Visuel ». La ligne rose est la couture : gardez les noms et les logos bien à l’intérieur.',
  'template.fillBleed': 'Prolongez les fonds jusqu’à la ligne bleue en pointillé, à {bleed} mm au-delà de la couture.',
  'template.embed': 'Incorporez les images à {dpi} dpi ou plus, et vectorisez le texte.',
  'template.placeholders':
    'Pour le nom ou le numéro de chaque joueur, saisissez une colonne de la liste des joueurs en texte modifiable : {example}.',
  'template.keepCodes': 'Laissez les deux codes carrés en place et enregistrez la page entière en SVG.',
  'template.fillCut': 'Le tissu est coupé sur la ligne bleue continue. Prolongez les fonds de {bleed} mm au-delà.',
  'template.badFormat': 'Un gabarit ne peut pas être en « {format} ». Choisissez svg ou pdf.',

  'catalog.notCatalog': 'Ce n’est pas un catalogue : il faut un objet JSON avec une liste « products ».',
  'catalog.version':
    'Le catalogue indique « version » {version}, mais cette édition de Bobbin lit les versions 1 et 2.',
  'catalog.missing': 'Il manque « {field} » dans le catalogue.',
  'catalog.empty': 'Dans le catalogue, « {field} » ne doit pas être vide.',
  'catalog.blankName': 'Dans le catalogue, chaque entrée de « {field} » doit avoir un nom.',
  'catalog.notObject': 'Dans le catalogue, « {field} » doit être un objet, entre accolades.',
  'catalog.notList': 'Dans le catalogue, « {field} » doit être une liste, entre crochets.',
  'catalog.notText': 'Dans le catalogue, « {field} » doit être du texte, entre guillemets.',
  'catalog.notNumber': 'Dans le catalogue, « {field} » doit être un nombre, sans guillemets ni unité.',
  'catalog.negative': 'Dans le catalogue, « {field} » ne doit pas être négatif.',
  'catalog.notPoint': 'Dans le catalogue, « {field} » doit être une paire de nombres : x et y.',
  'catalog.notMesh':
    'Dans le catalogue, « {field} » doit avoir au moins deux rangées d’au moins deux points, toutes de même longueur.',
  'catalog.repeated': 'Dans le catalogue, « {field} » répète « {value} ». Chaque valeur doit être unique.',
  'catalog.misspelt': 'Le catalogue contient le champ inconnu « {field} ». Vouliez-vous écrire « {meant} » ?',
  'catalog.noSuchPanel': 'Dans le catalogue, « {field} » n’est pas l’une des pièces du produit : {panels}.',
  'catalog.noSuchProduct': 'Le catalogue n’a pas de produit « {product} ». Il contient : {products}.',
  'catalog.noSuchSize': '« {product} » n’existe pas en taille « {size} ». Tailles disponibles : {sizes}.',
  'catalog.needsVersion2':
    'Dans le catalogue, « {field} » doit être un sélecteur, sauf si le catalogue indique « version » : 2.',
  'catalog.notPositive': 'Dans le catalogue, « {field} » doit être supérieur à 0.',
  'catalog.notBoolean': 'Dans le catalogue, « {field} » doit valoir true ou false, sans guillemets.',
  'catalog.notOneOf': 'Dans le catalogue, « {field} » doit être l’une de ces valeurs : {choices}.',
  'catalog.notSize': 'Dans le catalogue, « {field} » n’est pas une des tailles du produit : {sizes}.',
  'catalog.notRgb': 'Dans le catalogue, « {field} » doit être une couleur comme #c8102e.',
  'catalog.notCmyk': 'Dans le catalogue, « {field} » doit contenir quatre pourcentages : cyan, magenta, jaune et noir.',

  'rows.hiddenKept': {
    one: 'La ligne {rows} est masquée ou filtrée dans le fichier, et elle est incluse.',
    other: '{count} lignes sont masquées ou filtrées dans le fichier, et sont incluses : {rows}.',
  },
  'rows.hiddenSkipped': {
    one: 'La ligne {rows} est masquée ou filtrée dans le fichier, et a été exclue.',
    other: '{count} lignes sont masquées ou filtrées dans le fichier, et ont été exclues : {rows}.',
  },
  'rows.skipped': {
    one: 'La ligne {rows} est un total, une note ou un titre, et a été exclue.',
    other: '{count} lignes sont des totaux, des notes ou des titres, et ont été exclues : {rows}.',
  },
  'rows.doubtful': {
    one: 'La ligne {rows} est peut-être un total, une note ou un titre, mais elle est incluse. Vérifiez-la.',
    other: '{count} lignes sont peut-être des totaux, des notes ou des titres, mais sont incluses. Vérifiez : {rows}.',
  },

  'pattern.cutInsideSeam':
    'La ligne de coupe du panneau « {panel} » de « {name} » n’entoure pas sa couture. Vérifiez « cut » et « seam ».',
  'pattern.noFoldEdge':
    'Le panneau « {panel} » de « {name} » n’a pas de bord droit pour le déplier. Vérifiez « fold » et « turn ».',
  'pattern.bleedsOverlap':
    'Dans « {name} », les fonds perdus de « {panel} » et « {other} » se chevauchent : l’un s’imprime sur l’autre. Un catalogue en version 2 les écarte.',
  'pattern.bleedOffPage':
    'Dans « {name} », le fond perdu de {panels} dépasse de la page. Un catalogue en version 2 lui fait de la place.',
  'pattern.onePanel':
    '« {name} » semble avoir {count} pièces là où le catalogue n’a que le panneau « {panel} ». Nommez chacune dans « panels ».',
  'pattern.turned':
    'La pièce « {panel} » semble tournée de {degrees}° en taille {size} ; son motif le serait aussi. Indiquez « turn » dans le catalogue.',
  'pattern.noPieces': '« {name} » ne contient aucune pièce de patron. Exportez-le en DXF AAMA ou ASTM.',
  'pattern.noSuchPiece': '« {name} » n’a pas de pièce « {piece} » en taille {size}. Il contient : {pieces}.',
  'pattern.noSuchSize': '« {name} » n’a pas de taille « {size} ». Il contient : {sizes}.',
  'pattern.noSuchGrade':
    '« {name} » n’a pas de taille « {size} ». Il contient : {sizes}. Les règles de gradation d’un fichier .rul ne sont pas appliquées : exportez toutes les tailles gradées.',
  'pattern.gradeRules':
    '« {name} » ne contient que la taille {size}. Les règles de gradation d’un fichier .rul ne sont pas appliquées : exportez les autres tailles gradées.',
  'pattern.openCutLine':
    'La ligne de coupe de la pièce « {piece} » de « {name} » n’est pas fermée. Exportez à nouveau la pièce.',
  'pattern.oddUnits':
    'La plus grande pièce de « {name} » mesure {length} mm : ses unités sont peut-être fausses. Indiquez « unit » pour le produit : mm, cm ou in.',
  'pattern.noUnits':
    '« {name} » n’indique pas d’unité et est lu en {unit}. Si c’est faux, indiquez « unit » pour le produit : mm, cm ou in.',
  'pattern.halfPair':
    'La pièce « {piece} » de « {name} » est coupée {count} fois, mais moins de panneaux l’utilisent. Ajoutez un panneau avec « mirror ».',

  'password.label': 'Mot de passe',
  'password.open': 'Ouvrir',

  'pdf.damaged': '« {name} » est un PDF endommagé ou tronqué. Enregistrez-le à nouveau.',
  'pdf.password': '« {name} » est un PDF protégé par un mot de passe. Exportez-le à nouveau sans mot de passe.',
  'pdf.noContent':
    '« {name} » est un fichier Illustrator enregistré sans contenu PDF. Enregistrez-le avec « Créer un fichier compatible PDF », ou exportez-le en PDF.',
  'pdf.nestingLimit':
    'Les groupes ou les masques du PDF dépassent la limite de {limit} niveaux d’imbrication. Dissociez-en quelques-uns.',
  'pdf.sizeLimit': 'Le PDF dépasse la limite de {limit} formes. Simplifiez le dessin.',
} satisfies Wording['patterns'];
