// German. Model-translated: no native speaker has reviewed it.
// Glossary. pattern: Schnittmuster; panel: Schnittteil; seam: Naht; bleed: Beschnitt;
// template: Vorlage; artwork: Motiv; roster: Spielerliste; sheet: Blatt; workbook: Arbeitsmappe.
import type { Wording } from '../common/phrase.js';

export default {
  'common.verbatim': '{text}',
  'common.aborted': 'Der Vorgang wurde abgebrochen.',
  'common.httpStatus':
    '„{name}“ konnte nicht geladen werden: Der Server hat mit HTTP {status} geantwortet. Prüfen Sie die Adresse.',
  'common.unreachable': '„{name}“ konnte nicht geladen werden. Prüfen Sie die Verbindung und die Adresse.',
  'common.unreachableOrigin':
    '„{name}“ konnte nicht von {origin} geladen werden. Der Server ist nicht erreichbar oder erlaubt dieser Website nicht, die Datei zu lesen (CORS).',
  'common.interrupted': 'Beim Laden von „{name}“ ist die Verbindung abgebrochen. Versuchen Sie es erneut.',
  'common.unreadablePath': '„{name}“ konnte nicht geöffnet werden: {reason}',
  'common.unwritablePath': '„{name}“ konnte nicht gespeichert werden: {reason}',
  'common.fileTooLarge': '„{name}“ überschreitet die maximale Dateigröße von {limit} Byte.',
  'common.localFromRemote':
    '„{reference}“ ist eine lokale Datei, auf die ein Dokument aus dem Web nicht verweisen darf.',
  'common.badAddress': '„{reference}“ ist keine gültige Adresse.',
  'common.badSource': 'Die Quelle muss ein Blob, eine Bytefolge oder eine URL sein, in Node auch ein Pfad.',
  'common.notUnicode': '„{name}“ ist kein UTF-8-Text. Speichern Sie die Datei als UTF-8.',
  'common.badJson': '„{name}“ ist kein gültiges JSON: {reason}',
  'common.pageInPlaceOfJson':
    '„{name}“ ist eine Webseite und kein JSON, vielleicht eine Anmelde- oder Fehlerseite. Prüfen Sie die Adresse.',
  'common.stalled':
    '„{name}“ konnte nicht geladen werden: Der Server hat eine Minute lang nichts gesendet. Versuchen Sie es erneut.',

  'zip.tooLarge':
    'Die Datei würde die Grenze von 4 GB für ein ZIP-Archiv überschreiten. Teilen Sie den Auftrag in kleinere Teile auf.',
  'zip.tooManyFiles': 'Ein ZIP-Archiv fasst höchstens {limit} Dateien. Teilen Sie den Auftrag in kleinere Teile auf.',

  'design-dropzone.prompt': 'Design hier ablegen',
  'design-dropzone.hint': 'Die Vorlage mit Ihrem Motiv, gespeichert als PDF, SVG, PNG oder JPEG',
  'design-dropzone.reading': 'Design wird gelesen…',
  'design-dropzone.ready': 'Das Design ist bereit: {product}, Größe {size}.',
  'design-dropzone.identity': '{product}, Größe {size}',
  'design-dropzone.noCatalog':
    'Dieser Ablagebereich hat keinen Katalog. Der Betreiber der Website muss das Attribut „catalog“ setzen.',
  'design-dropzone.noPreview': 'Es gibt noch keine Vorschau zum Herunterladen.',
  'design-dropzone.hasErrors': 'Beheben Sie die Fehler im Design und wählen Sie die Datei erneut aus.',
  'design-dropzone.picture': 'Ihr Design auf {product}: {view}',
  'design-dropzone.download': 'Bild herunterladen',
  'design-dropzone.findings': {
    one: '{count} Punkt vor dem Druck prüfen',
    other: '{count} Punkte vor dem Druck prüfen',
  },
  'design-dropzone.noFindings': 'Die Druckprüfung hat nichts zu beanstanden.',
  'design-dropzone.error': 'Fehler',
  'design-dropzone.warning': 'Warnung',
  'design-dropzone.info': 'Hinweis',
  'design-dropzone.chooseProduct': 'Für welches Produkt ist dieses Design?',
  'design-dropzone.product': 'Produkt',
  'design-dropzone.size': 'Größe',
  'design-dropzone.useProduct': 'Dieses Produkt verwenden',
  'design-dropzone.logo': 'Ihr Logo',
  'design-dropzone.placement': 'Stelle',
  'design-dropzone.colour': 'Farbe',
  'design-dropzone.logoWidth': 'Breite des Logos',
  'design-dropzone.logoSize': 'Größe: {width} × {height} mm',
  'design-dropzone.moveLogo':
    'Das Logo auf seinem Schnittteil. Verschieben Sie es durch Ziehen oder mit den Pfeiltasten und ändern Sie die Größe mit + oder −.',
  'design-dropzone.useBase': 'Standarddesign verwenden',
  'design-dropzone.removeWhite': 'Weißen Hintergrund entfernen',
  'design-dropzone.downloadDesign': 'Design herunterladen',
  'design-dropzone.notLogo': 'Kein Logo, sondern ein ganzes Design auf einer Vorlage?',

  'grid.row': 'Zeile',
  'grid.keys': 'Mit den Pfeiltasten navigieren, mit Umschalt dazu auswählen, mit Alt dazu die Spaltenbreite ändern.',
  'grid.editor': '{column}, Zeile {row}',
  'grid.copied': { one: '{count} Zelle kopiert.', other: '{count} Zellen kopiert.' },
  'grid.tooManyToCopy': 'Es wurde nichts kopiert. Wählen Sie höchstens {limit} Zellen aus.',
  'grid.copyRefused':
    'Der Browser lässt das Kopieren so vieler Daten nicht zu. Wählen Sie höchstens {limit} Zellen aus.',

  'preview-viewer.views': 'Ansichten',
  'preview-viewer.zoomIn': 'Vergrößern',
  'preview-viewer.zoomOut': 'Verkleinern',

  'roster-merge.noSource': 'Das Attribut „{attribute}“ muss die ID eines <{tag}> auf dieser Seite sein.',
  'roster-merge.needs': 'Voraussetzungen für die Druckdateien',
  'roster-merge.addDesign': 'Fügen Sie ein Design hinzu.',
  'roster-merge.readingDesign': 'Design wird gelesen…',
  'roster-merge.designReady': 'Design: {product}, angelegt in Größe {size}',
  'roster-merge.addRoster': 'Fügen Sie eine Spielerliste hinzu.',
  'roster-merge.readingRoster': 'Spielerliste wird gelesen…',
  'roster-merge.fixRoster': {
    one: 'Beheben Sie das Problem in der Spielerliste.',
    other: 'Beheben Sie die {count} Probleme in der Spielerliste.',
  },
  'roster-merge.emptyRoster': 'Die Spielerliste ist leer. Wählen Sie eine andere Datei oder ein anderes Blatt.',
  'roster-merge.rosterReady': 'Spielerliste: {count} Spieler',
  'roster-merge.download': 'Druckdateien herunterladen',
  'roster-merge.downloadCount': {
    one: '{count} Druckdatei herunterladen',
    other: '{count} Druckdateien herunterladen',
  },
  'roster-merge.making': 'Druckdateien werden erstellt…',
  'roster-merge.made': 'Die Druckdateien sind fertig.',
  'roster-merge.problems': {
    one: '{count} Punkt vor dem Druck korrigieren',
    other: '{count} Punkte vor dem Druck korrigieren',
  },
  'roster-merge.moreProblems': { one: 'Es gibt {count} weiteren.', other: 'Es gibt {count} weitere.' },
  'roster-merge.player': 'Spieler',
  'roster-merge.previous': 'Vorheriger Spieler',
  'roster-merge.next': 'Nächster Spieler',
  'roster-merge.playerOption': '{player} ({size})',
  'roster-merge.position': '{position} von {total}',
  'roster-merge.drawing': 'Vorschau wird erstellt…',
  'roster-merge.shown': 'Angezeigt wird {player}, {position} von {total}.',
  'roster-merge.printFile': 'Druckdatei',
  'roster-merge.viewOf': 'Kleidungsstück für {player}: {view}',
  'roster-merge.printFileOf': 'Die Druckdatei für {player} in Größe {size}',
  'roster-merge.notDrawn': 'Für diesen Spieler gibt es erst eine Vorschau, wenn die Größe korrigiert ist.',
  'roster-merge.send': 'Druckdateien senden',
  'roster-merge.sendCount': { one: '{count} Druckdatei senden', other: '{count} Druckdateien senden' },
  'roster-merge.answerRoster': 'Geben Sie an, ob die ausgeblendeten Zeilen der Spielerliste zählen.',
  'roster-merge.notMade': 'Die Druckdateien wurden nicht fertig. Drücken Sie die Schaltfläche, um sie zu erstellen.',
  'roster-merge.madeRoll': 'Die Druckdateien sind fertig. Sie brauchen {metres} m einer {width} mm breiten Rolle.',

  'element.working': 'Wird verarbeitet…',
  'element.cancel': 'Abbrechen',
  'element.cancelled': 'Abgebrochen.',
  'element.warnings': { one: '{count} Hinweis', other: '{count} Hinweise' },
  'element.choose': 'Datei auswählen',
  'element.chooseAnother': 'Andere Datei',
  'element.remove': 'Entfernen',
  'element.oneFile': 'Es wurden mehrere Dateien abgelegt. Legen Sie jeweils nur eine ab.',
  'element.required': 'Wählen Sie eine Datei aus.',
  'element.stillBusy': 'Warten Sie, bis die Datei bereit ist.',
  'element.uploading': 'Wird gesendet…',
  'element.uploaded': 'Gesendet.',
  'element.retry': 'Erneut senden',
  'element.uploadRefused':
    'Die Datei wurde nicht angenommen: Der Server hat mit HTTP {status} geantwortet. Versuchen Sie es erneut.',
  'element.uploadFailed':
    'Die Datei konnte nicht gesendet werden. Prüfen Sie die Verbindung und versuchen Sie es erneut.',
  'element.uploadReason': 'Die Datei wurde nicht angenommen (HTTP {status}): {reason}',
  'element.uploadLogin':
    'Die Datei ist nicht angekommen, weil die Website eine Anmeldung verlangt. Melden Sie sich in einem anderen Tab an und senden Sie sie erneut.',
  'element.uploadMoved':
    'Die Datei ist nicht angekommen, weil der Server auf {address} umleitet. Der Betreiber muss diese Adresse als „action“ verwenden.',
  'element.uploadStalled':
    'Der Server hat eine Minute lang nicht geantwortet. Die Datei ist vielleicht nicht angekommen.',
  'element.badHeaders': '„headers“ muss JSON wie {example} sein, mit in HTTP erlaubten Namen und Werten.',
  'element.send': 'Senden',

  'sheet-dropzone.prompt': 'Tabelle hier ablegen oder Zellen einfügen',
  'sheet-dropzone.hint': 'Excel, CSV, Numbers, OpenDocument und mehr',
  'sheet-dropzone.acceptHint': 'Zulässig: {types}',
  'sheet-dropzone.sizeHint': '{formats}, bis {size} MB',
  'sheet-dropzone.unnamed': 'Tabelle',
  'sheet-dropzone.pasted': 'Eingefügte Zellen',
  'sheet-dropzone.reading': 'Wird gelesen…',
  'sheet-dropzone.preparing': 'Wird vorbereitet…',
  'sheet-dropzone.unfinished': 'Die letzte Änderung wurde nicht abgeschlossen. Wählen Sie „Erneut versuchen“.',
  'sheet-dropzone.again': 'Erneut versuchen',
  'sheet-dropzone.notAccepted': '„{name}“ ist hier nicht zulässig. Wählen Sie eine Datei eines dieser Typen: {types}.',
  'sheet-dropzone.badMaxSize': 'max-size muss eine Anzahl von Bytes oder eine Größe wie 5MB sein, nicht „{value}“.',
  'sheet-dropzone.badSubmitAs': 'submit-as muss file, json, csv oder xlsx sein, nicht „{value}“.',
  'sheet-dropzone.options': 'Optionen',
  'sheet-dropzone.encoding': 'Zeichencodierung',
  'sheet-dropzone.separator': 'Trennzeichen',
  'sheet-dropzone.comma': 'Komma',
  'sheet-dropzone.semicolon': 'Semikolon',
  'sheet-dropzone.tab': 'Tabulator',
  'sheet-dropzone.pipe': 'Senkrechter Strich',
  'sheet-dropzone.space': 'Leerzeichen',
  'sheet-dropzone.headerRow': 'Kopfzeile',
  'sheet-dropzone.noHeader': 'Keine',
  'sheet-dropzone.rowPreview': '{row}: {text}',
  'sheet-dropzone.conventions': 'Datums- und Zahlenformat',
  'sheet-dropzone.automatic': 'Automatisch',
  'sheet-dropzone.showHidden': 'Ausgeblendete Blätter, Zeilen und Spalten zeigen',
  'sheet-dropzone.askHidden': {
    one: 'Zeile {rows} ist in der Datei ausgeblendet oder herausgefiltert. Zählt sie?',
    other: '{count} Zeilen sind in der Datei ausgeblendet oder herausgefiltert: {rows}. Zählen sie?',
  },
  'sheet-dropzone.answerHidden': 'Geben Sie an, ob die ausgeblendeten Zeilen der Datei zählen.',
  'sheet-dropzone.leaveOut': 'Weglassen',
  'sheet-dropzone.include': 'Übernehmen',
  'sheet-dropzone.putBack': 'Wieder aufnehmen',
  'sheet-dropzone.backTo': 'Zurück zu {name}, mit Ihren Korrekturen',
  'sheet-dropzone.notKept':
    'Dieser Browser kann Ihre Arbeit nicht speichern. Beim Neuladen der Seite ginge sie verloren.',

  'sheet-exporter.download': 'Tabelle herunterladen',
  'sheet-exporter.send': 'Tabelle senden',
  'sheet-exporter.format': 'Format',
  'sheet-exporter.making': '{filename} wird erstellt…',
  'sheet-exporter.ready': '{filename} ist fertig.',
  'sheet-exporter.noSource': 'Es gibt nichts zu exportieren. Setzen Sie „for“, „src“ oder die Eigenschaft „data“.',
  'sheet-exporter.notFound': 'Es gibt kein Element mit der ID „{id}“, das exportiert werden könnte.',
  'sheet-exporter.notSheet':
    'Das Element mit der ID „{id}“ ist weder eine HTML-Tabelle noch ein Tabellenblatt-Element.',
  'sheet-exporter.notLoaded': 'Es gibt noch keine Tabelle zum Exportieren. Laden Sie zuerst eine.',
  'sheet-exporter.problems': {
    one: 'Die Zeilen wurden mit {count} noch offenen Problem exportiert.',
    other: 'Die Zeilen wurden mit {count} noch offenen Problemen exportiert.',
  },

  'importer.expected': 'Spalten:',
  'importer.optionalField': '{field} (optional)',
  'importer.blankXlsx': 'Leere Excel-Datei',
  'importer.blankCsv': 'Leere CSV-Datei',
  'importer.blankName': 'leer',
  'importer.checking': 'Wird geprüft…',
  'importer.writing': 'Datei wird erstellt…',
  'importer.ready': { one: '{count} Zeile ist bereit', other: '{count} Zeilen sind bereit' },
  'importer.problems': { one: '{count} Problem zu beheben', other: '{count} Probleme zu beheben' },
  'importer.columnsToMatch': { one: '{count} Spalte zuzuordnen', other: '{count} Spalten zuzuordnen' },
  'importer.noRows': 'Es gibt keine Zeilen zum Importieren',
  'importer.badRows': {
    one: '{count} von {total} Zeilen ist betroffen',
    other: '{count} von {total} Zeilen sind betroffen',
  },
  'importer.deletedRows': { one: '{count} Zeile gelöscht', other: '{count} Zeilen gelöscht' },
  'importer.fixProblems': {
    one: 'Beheben Sie zuerst das Problem in der Datei.',
    other: 'Beheben Sie zuerst die {count} Probleme in der Datei.',
  },
  'importer.matchColumns': 'Wählen Sie zuerst für jedes Feld die Spalte aus.',
  'importer.addRows':
    'Es gibt keine Zeilen zum Importieren. Fügen Sie eine Zeile hinzu oder wählen Sie eine andere Datei oder ein anderes Blatt.',
  'importer.problemList': 'Zu beheben',
  'importer.row': 'Zeile {row}',
  'importer.count': '{count}',
  'importer.moreRows': '+{count}',
  'importer.columnChip': 'Spalte',
  'importer.changeTo': { one: 'Ändern in', other: 'Alle {count} ändern in' },
  'importer.changeToValue': { one: 'In {value} ändern', other: 'Alle {count} in {value} ändern' },
  'importer.newValue': 'Neuer Wert für {field}',
  'importer.apply': { one: 'Ändern', other: 'Alle {count} ändern' },
  'importer.deleteRows': { one: '{names} löschen', other: '{count} Zeilen löschen: {names}' },
  'importer.wholeColumn': 'Für die ganze Spalte',
  'importer.dayFirst': 'Tag zuerst (31/12)',
  'importer.monthFirst': 'Monat zuerst (12/31)',
  'importer.decimals': 'Dezimalstellen',
  'importer.thousands': 'Tausender',
  'importer.dropTime': 'Nur das Datum behalten',
  'importer.useColumn': '{column} verwenden',
  'importer.chooseColumn': 'Spalte auswählen…',
  'importer.fillIn': 'Von Hand ausfüllen',
  'importer.leaveOut': 'Weglassen',
  'importer.showMore': { one: '{count} weiteres Problem anzeigen', other: 'Mehr anzeigen ({count} Probleme)' },
  'importer.moreInTable': {
    one: '{count} weiteres Problem ist unten markiert.',
    other: '{count} weitere Probleme sind unten markiert.',
  },
  'importer.table': 'Zu importierende Zeilen',
  'importer.columnFor': 'Spalte für {field}',
  'importer.columnOption': '{title} ({letter})',
  'importer.untitledOption': 'Spalte {letter}',
  'importer.noColumn': 'Keine Spalte',
  'importer.notImported': 'Nicht importiert',
  'importer.editHint': 'Wählen Sie eine Zelle aus und tippen Sie, um sie zu ändern.',
  'importer.onlyBadRows': 'Nur Zeilen mit Problemen',
  'importer.deleteSelected': 'Ausgewählte Zeilen löschen',
  'importer.undo': 'Rückgängig',
  'importer.downloadBadRows': 'Problemzeilen herunterladen',
  'importer.badRowsName': '{name} Probleme',
  'importer.rowHeading': 'Ursprüngliche Zeile',
  'importer.problemHeading': 'Gefundene Probleme',
  'importer.typeRows': 'Zeilen eintippen oder einfügen',
  'importer.typeIn': 'Selbst eintippen',
  'importer.typedName': 'Eingetippte Liste',
  'importer.recalled':
    'Ihre Zuordnungen und Entscheidungen aus der letzten Datei mit diesen Überschriften wurden übernommen. „Rückgängig“ nimmt sie zurück.',
  'importer.namedRow': '{name} (Zeile {row})',
  'importer.sure': {
    one: '{count} Wert ist nur anders geschrieben:',
    other: '{count} Werte sind nur anders geschrieben:',
  },
  'importer.fromTo': '{from} → {to}',
  'importer.times': '×{count}',
  'importer.accept': { one: 'Übernehmen', other: 'Alle {count} übernehmen' },
  'importer.joinColumns': '{first} und {second} verbinden',
  'importer.otherColumn': 'Andere Spalte…',
  'importer.compose': 'Verbinden, teilen oder ein Wert…',
  'importer.allRows': 'Alle Zeilen: {value}',
  'importer.partOf': 'Teil von {title}',
  'importer.takeFrom': 'Quelle',
  'importer.oneValue': 'Ein Wert für alle Zeilen',
  'importer.value': 'Wert',
  'importer.joinWith': 'Verbinden mit',
  'importer.keep': 'Behalten',
  'importer.wholeText': 'Den ganzen Text',
  'importer.firstPart': 'Den ersten Teil',
  'importer.lastPart': 'Den letzten Teil',
  'importer.use': 'So verwenden',
  'importer.close': 'Schließen',
  'importer.addRow': 'Zeile hinzufügen',
  'importer.fillDown': 'Nach unten ausfüllen',
  'importer.findAndReplace': 'Suchen und ersetzen',
  'importer.find': 'Suchen',
  'importer.replaceWith': 'Ersetzen durch',
  'importer.allColumns': 'Alle Spalten',
  'importer.wholeCells': 'Nur ganze Zellen',
  'importer.replaceAll': 'Alle ersetzen',
  'importer.replaced': { one: '{count} Zelle geändert.', other: '{count} Zellen geändert.' },
  'importer.notFound': 'Nichts gefunden.',
  'importer.notPasted': {
    one: '{count} eingefügte Spalte hatte keinen Platz und wurde ausgelassen.',
    other: '{count} eingefügte Spalten hatten keinen Platz und wurden ausgelassen.',
  },
  'importer.blankFile': 'Leere Datei:',

  'sheet-viewer.loading': 'Wird geladen…',
  'sheet-viewer.again': 'Erneut versuchen',
  'sheet-viewer.noSuchSheet': 'Es gibt kein Blatt namens „{name}“, daher wird „{shown}“ angezeigt.',
  'sheet-viewer.printedPart':
    'Nur die ersten {count} von {total} Zeilen werden gedruckt. Suchen Sie, um andere zu drucken.',
  'sheet-viewer.badHeaderRow': 'header-row muss eine Zeilennummer oder 0 für keine sein, nicht „{value}“.',

  'template-downloader.download': 'Vorlage herunterladen',
  'template-downloader.downloadOf': 'Vorlage herunterladen: {product}',
  'template-downloader.size': 'Größe',
  'template-downloader.sizeOf': 'Größe: {product}',
  'template-downloader.loading': 'Produkte werden geladen…',
  'template-downloader.making': 'Vorlage für {product} wird erstellt…',
  'template-downloader.ready': '{filename} ist fertig.',
  'template-downloader.retry': 'Erneut versuchen',
  'template-downloader.format': 'Format',
  'template-downloader.formatOf': 'Format: {product}',

  'workbook-view.reading': 'Wird gelesen…',
  'workbook-view.sheets': 'Blätter',
  'workbook-view.hiddenSheet': '{name} (ausgeblendet)',
  'workbook-view.emptySheet': 'Dieses Blatt ist leer.',
  'workbook-view.search': 'Suchen',
  'workbook-view.rows': { one: '{count} Zeile', other: '{count} Zeilen' },
  'workbook-view.matches': { one: '{count} passende Zeile', other: '{count} passende Zeilen' },
  'workbook-view.noMatches': 'Keine passende Zeile',
  'workbook-view.ascending': 'Aufsteigend sortiert nach {column}.',
  'workbook-view.descending': 'Absteigend sortiert nach {column}.',

  'merge.notDesign': 'Übergeben Sie das Design so, wie readDesign oder <design-dropzone> es geliefert hat.',
  'merge.notRecords': 'Übergeben Sie die Spielerliste als Liste von Datensätzen, wie sie importRecords liefert.',
  'merge.noPlayers': 'Die Spielerliste ist leer.',
  'merge.tooManyPlayers':
    'Ein ZIP-Archiv fasst die Dateien von höchstens {limit} Spielern. Teilen Sie die Spielerliste auf.',
  'merge.panelMissing':
    'Das Schnittmuster der Größe {size} hat kein Schnittteil „{panel}“, daher fehlt der Platz für dessen Motiv. Korrigieren Sie den Katalog.',
  'merge.row': 'Zeile {row}',
  'merge.rowOfRecord': 'Zeile {row} (Datensatz {record})',
  'merge.unknownSize': '{place}: Die Größe „{value}“ gibt es nicht. Möglich sind: {sizes}.',
  'merge.emptySize': '{place}: Die Größe fehlt. Möglich sind: {sizes}.',
  'merge.missingGlyph':
    '{place}: „{value}“ kann nicht gedruckt werden, weil die Schrift {font} „{characters}“ nicht enthält. Ändern Sie die Schreibweise oder die Schrift.',
  'merge.errorCell': '{place}: {field} enthält den Fehler {value}. Korrigieren Sie die Zelle.',
  'merge.noColumn':
    '{place} und alle folgenden: Die Spielerliste hat keine Spalte für {placeholder}. Ihre Spalten sind: {columns}.',
  'merge.rivalColumns': 'Die Spalten {columns} passen alle zu {placeholder}. Benennen Sie alle bis auf eine um.',
  'merge.brokenPlaceholder':
    'Ein Platzhalter auf „{panel}“ ist unvollständig oder in mehrere Teile zerlegt: „{text}“. Tippen Sie ihn als einen Text neu, etwa {example}.',
  'merge.twoProblems': '{first} {second}',
  'merge.moreProblems': { one: 'Es gibt {count} weiteres Problem.', other: 'Es gibt {count} weitere Probleme.' },
  'merge.noPlaceholders':
    'Das Design hat keinen Platzhalter wie {example}, daher werden weder Name noch Nummer gedruckt. Ein Platzhalter muss bearbeitbarer Text bleiben und darf nicht in Pfade umgewandelt werden.',
  'merge.noSizeColumn': 'Die Spielerliste hat keine Spalte „Size“, daher haben alle Dateien die Größe {size}.',
  'merge.emptyPanel': 'Das Design hat kein Motiv für „{panel}“ in Größe {size}; dieses Schnittteil bleibt leer.',
  'merge.liveFont':
    'Die Schrift „{font}“ ist nicht im Katalog. Ihr Text bleibt bearbeitbar und wird nur dort wie entworfen gedruckt, wo diese Schrift installiert ist.',
  'merge.liveGlyph':
    'Die Schrift {font} enthält „{characters}“ nicht, daher bleibt diese Zeile des Designs bearbeitbarer Text und wird eventuell in einer anderen Schrift gedruckt. Wandeln Sie sie in Pfade um.',
  'merge.emptyValue': '{place}: {field} ist leer, daher wird dort nichts gedruckt.',
  'merge.smallText':
    '{place}: „{value}“ wird auf {percent} % verkleinert, damit es passt. Kürzen Sie den Text, falls das zu klein ist.',
  'merge.emptyQuantity': '{place}: {field} ist leer, daher wird ein Stück hergestellt.',
  'merge.zeroQuantity': '{place}: {field} ist 0, daher wird nichts hergestellt.',
  'merge.badQuantity': '{place}: {field} ist „{value}“. Es muss eine ganze Zahl bis {limit} sein.',
  'merge.hiddenValue':
    '{place}: „{value}“ wäre auf „{panel}“ nicht vollständig zu sehen. Setzen Sie den Platzhalter im Design in das Schnittteil, sodass nichts ihn beschneidet oder verdeckt.',
  'merge.otherFont':
    'Die Schrift „{font}“ steht nicht im Katalog, ihr Text wird daher in einer anderen gedruckt. Wandeln Sie ihn in Pfade um, oder nehmen Sie die Schrift auf.',
  'merge.noGlyph':
    'Der Schrift {font} fehlt „{characters}“, daher kann diese Zeile des Designs nicht wie gezeichnet gedruckt werden. Wandeln Sie sie in Pfade um.',
  'merge.badChoice': '„{option}“ kann nicht „{value}“ sein. Möglich sind: {choices}.',
  'merge.badAmount': '„{option}“ kann nicht „{value}“ sein. Geben Sie eine Zahl über 0 bis {limit} an.',
  'merge.needsPdf': 'Das Layout „{layout}“ gibt es nur als PDF, nicht als {format}.',
  'merge.noRollWidth': 'Das Layout „roll“ braucht die bedruckbare Breite der Rolle in mm als „rollWidth“.',
  'merge.widerThanRoll':
    '„{panel}“ ist in Größe {size} mit Beschnitt {width} mm breit, die Rolle nur {rollWidth} mm. Nehmen Sie eine breitere Rolle.',
  'merge.tooManyPixels':
    'Bei {dpi} dpi hätte Größe {size} {width} × {height} Pixel, das sind zu viele. Senken Sie „dpi“, oder nehmen Sie PDF.',
  'merge.tooManyGarments': 'Ein PDF fasst höchstens {limit} Kleidungsstücke. Teilen Sie die Liste auf.',
  'merge.noLabel':
    'Auf der Seite der Größe {size} ist neben „{panel}“ kein Platz für eine Beschriftung. Das Layout „roll“ beschriftet jedes Teil.',
  'merge.crossesSeam':
    'Ein Motiv mit fester Größe läuft in Größe {size} in die Naht von „{panel}“. Rücken Sie es nach innen, oder verkleinern Sie es.',
  'merge.rollLength': 'Der Auftrag braucht {metres} m einer {width} mm breiten Rolle.',
  'merge.sheetTitle': 'Auftragszettel: {product}',
  'merge.sheetOrder': 'Eine Datei enthält den Auftrag, mit einer Seite je Kleidungsstück. Drucken Sie sie einmal.',
  'merge.sheetPlayerFiles': 'Jede Person hat eine Datei. Drucken Sie sie so oft, wie ihre Menge angibt.',
  'merge.sheetTrueSize': 'Drucken Sie mit 100 %, ohne Anpassung an die Seite.',
  'merge.sheetResolution': 'Drucken Sie für Originalgröße mit {dpi} dpi.',
  'merge.sheetMirrored': 'Die Dateien sind bereits gespiegelt.',
  'merge.sheetNotMirrored': 'Die Dateien sind nicht gespiegelt.',
  'merge.sheetTotals': 'Summen nach Größe',
  'merge.sheetTotal': 'Gesamt',
  'merge.sheetSize': 'Größe',
  'merge.sheetQuantity': 'Menge',
  'merge.sheetFile': 'Datei',
  'merge.sheetInks': 'Druckfarben',
  'merge.sheetSpot': 'Sonderfarbe',
  'merge.sheetCutInk': 'Schnittlinie: nicht drucken',
  'merge.sheetOtherColours': 'Alle anderen Farben sind sRGB.',
  'merge.sheetWarnings': 'Warnungen',
  'merge.sheetNoWarnings': 'Keine.',
  'merge.sheetPlayers': 'Spielerinnen und Spieler',

  'preview.wasmForbidden':
    "Die Content-Security-Policy dieser Website lässt WebAssembly nicht zu, womit das Design gezeichnet wird. Der Betreiber muss 'wasm-unsafe-eval' zu script-src hinzufügen.",
  'preview.wasmMissing':
    'In diesem Browser ist WebAssembly ausgeschaltet, womit das Design gezeichnet wird. Schalten Sie es ein oder verwenden Sie einen anderen Browser.',
  'preview.undrawable':
    'Das Motiv konnte nicht gezeichnet werden ({reason}). Reduzieren Sie Masken und Effekte und speichern Sie es erneut.',
  'preview.notPicture':
    '„{name}“ ist kein PNG- oder JPEG-Bild. Prüfen Sie die Adresse oder speichern Sie es in einem dieser Formate.',
  'preview.cmykPicture': '„{name}“ ist ein CMYK-JPEG. Speichern Sie es erneut mit RGB-Farben.',
  'preview.brokenPicture': '„{name}“ ist beschädigt oder unvollständig. Speichern Sie das Bild erneut.',
  'preview.pictureTooLarge':
    '„{name}“ hat {width} × {height} Pixel; zulässig sind {limit} Pixel. Speichern Sie das Bild kleiner.',
  'preview.maskShape':
    'Die Maske „{name}“ hat {width} × {height} Pixel und passt damit nicht zu ihrem Foto mit {photoWidth} × {photoHeight}.',
  'preview.badFont': '„{name}“ ist keine TTF-, OTF- oder WOFF2-Schrift. Prüfen Sie die Schriften des Katalogs.',
  'preview.unknownPanel':
    'Die Ansicht „{view}“ hat ein Gitter für „{panel}“, aber die Teile des Schnittmusters sind: {panels}.',
  'preview.picture': 'Das Bild',
  'preview.binaryDxf': '„{name}“ ist eine binäre DXF-Datei. Exportieren Sie sie als Text-DXF (ASCII).',
  'preview.badDxf': '„{name}“ ist in Zeile {line} beschädigt oder abgeschnitten. Exportieren Sie die DXF-Datei erneut.',
  'preview.pixelLimit':
    'Ein Bild im Design hat {width} × {height} Pixel; zulässig sind {limit} Pixel. Verkleinern Sie es auf höchstens {fitWidth} × {fitHeight}.',
  'preview.totalPixelLimit':
    'Die Bilder im Design haben zusammen mehr als die zulässigen {limit} Pixel. Verkleinern Sie sie.',

  'design.noCatalog':
    'Geben Sie „catalog“ an: Ein Design wird anhand des Katalogs gelesen, aus dem seine Vorlage stammt.',
  'design.notDesign':
    '„{name}“ ist weder PDF noch SVG, PNG oder JPEG. Exportieren Sie das Design als PDF oder SVG und versuchen Sie es erneut.',
  'design.pdf':
    '„{name}“ ist eine PDF- oder Illustrator-Datei. Exportieren Sie das Design als SVG und versuchen Sie es erneut.',
  'design.badPicture': '„{name}“ ist beschädigt oder unvollständig. Exportieren Sie die Datei erneut.',
  'design.noCode':
    'Das Produkt ließ sich aus „{name}“ nicht erkennen: Die quadratischen Codes der Vorlage fehlen oder sind unlesbar. Speichern Sie die ganze Seite mit beiden Codes oder wählen Sie das Produkt aus.',
  'design.newerCode':
    'Diese Vorlage wurde mit einer neueren Version von Bobbin erstellt. Laden Sie die Vorlage erneut herunter oder wählen Sie das Produkt aus.',
  'design.otherProduct':
    'Diese Vorlage ist für das Produkt „{product}“, das der Katalog nicht enthält. Wählen Sie das Produkt aus.',
  'design.otherSize':
    'Diese Vorlage ist für „{product}“ in der Größe „{size}“, die der Katalog nicht enthält. Wählen Sie eine Größe aus.',
  'design.noSize': 'Diese Vorlage für „{product}“ nennt keine Größe. Wählen Sie die Größe aus.',
  'design.severalCodes':
    'Die Datei enthält die Codes mehrerer Vorlagen. Löschen Sie die überzähligen oder wählen Sie das Produkt aus.',
  'design.movedCodes':
    'Einer der quadratischen Codes der Vorlage wurde verschoben oder skaliert. Übertragen Sie das Design auf eine neue Vorlage oder wählen Sie das Produkt aus.',
  'design.patternChanged':
    'Das Schnittmuster hat sich geändert, seit diese Vorlage erstellt wurde. Prüfen Sie das Design und übertragen Sie es auf eine neue Vorlage, falls es nicht mehr passt.',
  'design.productChosen':
    'Das Produkt wurde von Hand gewählt und das Design anhand seiner Seite platziert. Prüfen Sie, ob es auf jedem Schnittteil richtig sitzt.',
  'design.oneCode':
    'Nur einer der beiden quadratischen Codes war lesbar, daher kann das Design leicht versetzt sein. Exportieren Sie die ganze Seite oder speichern Sie sie als SVG.',
  'design.guidesMoved':
    'Die Hilfslinien liegen nicht dort, wo sie laut den quadratischen Codes sein müssten, daher kann das Design falsch sitzen. Übertragen Sie es auf eine neue Vorlage.',
  'design.flatPicture':
    'Das Design ist ein einziges Bild ohne Ebenen, daher werden darin sichtbare Hilfs- und Schnittlinien mitgedruckt. Blenden Sie sie vor dem Export aus oder speichern Sie als SVG.',
  'design.templateLines':
    'Linien der Vorlage ließen sich auf „{panel}“ nicht vom Motiv unterscheiden und werden mitgedruckt. Löschen Sie sie aus dem Design.',
  'design.linkedImage':
    'Das Bild „{file}“ auf „{panel}“ ist nur verknüpft und wird weggelassen. Betten Sie es ein und speichern Sie erneut.',
  'design.unreadableImage':
    'Ein Bild auf „{panel}“ ist beschädigt oder hat ein nicht unterstütztes Format und wird weggelassen. Betten Sie es als PNG oder JPEG ein.',
  'design.lowResolution':
    'Ein Bild auf „{panel}“ hat {dpi} dpi; für den Druck sind {minimum} dpi nötig. Verwenden Sie ein größeres Bild oder verkleinern Sie es auf der Seite.',
  'design.missingFont':
    'Die Schrift „{font}“ auf „{panel}“ ist für den Druck nicht verfügbar. Wandeln Sie den Text in Pfade um.',
  'design.missingFontWithChoice':
    'Die Schrift „{font}“ auf „{panel}“ ist für den Druck nicht verfügbar. Wandeln Sie den Text in Pfade um oder verwenden Sie eine dieser Schriften: {fonts}.',
  'design.placeholderFont':
    'Die Schrift „{font}“ eines Platzhalters auf „{panel}“ ist für den Druck nicht verfügbar. Lassen Sie den Platzhalter als bearbeitbaren Text stehen und bitten Sie darum, die Schrift in den Katalog aufzunehmen.',
  'design.placeholderFontWithChoice':
    'Die Schrift „{font}“ eines Platzhalters auf „{panel}“ ist für den Druck nicht verfügbar. Lassen Sie den Platzhalter als bearbeitbaren Text stehen und verwenden Sie eine dieser Schriften: {fonts}.',
  'design.emptyPanel': 'Das Schnittteil „{panel}“ ist leer. Gestalten Sie es, sofern es nicht unbedruckt bleiben soll.',
  'design.shortOfBleed':
    'Das Motiv auf „{panel}“ füllt den Beschnitt nicht ganz, daher kann an der Naht unbedruckter Stoff sichtbar werden. Ziehen Sie es {bleed} mm über die Naht hinaus.',
  'design.clearOfEdges':
    'Das Motiv auf „{panel}“ reicht nicht bis in den Beschnitt, daher bleibt ringsum der Stoff sichtbar. Für einen vollflächigen Hintergrund ziehen Sie es {bleed} mm über die Naht hinaus.',
  'design.activeContent':
    'Skripte oder Animationen wurden aus dem Design entfernt. Es wird so gedruckt, wie es ohne sie aussieht.',
  'design.panelList': '{first}“, „{second}',
  'design.linkedFile':
    'Etwas auf „{panel}“ stammt aus einer anderen Datei, „{file}“, und wird weggelassen. Betten Sie es ein und speichern Sie erneut.',
  'design.pictureFormat':
    'Ein Bild auf „{panel}“ hat das Format {name} und wird weggelassen. Betten Sie es als PNG oder JPEG ein.',
  'design.html':
    'HTML auf „{panel}“ lässt sich nicht drucken und wird weggelassen. Wandeln Sie es in einfachen Text oder Pfade um.',
  'design.meshGradient':
    'Ein Gitterverlauf auf „{panel}“ lässt sich nicht drucken und wird weggelassen. Wandeln Sie ihn in ein eingebettetes Bild um oder verwenden Sie einen linearen oder radialen Verlauf.',
  'design.unknownElement':
    'Das Element „{name}“ auf „{panel}“ lässt sich nicht drucken und wird weggelassen. Wandeln Sie es in Pfade oder ein eingebettetes Bild um.',
  'design.unknownStyle':
    'Der Stil „{name}“ lässt sich nicht drucken, daher sieht „{panel}“ womöglich anders aus als gezeichnet. Entfernen Sie ihn oder wandeln Sie das Objekt in Pfade oder ein eingebettetes Bild um.',
  'design.missingWeight':
    'Die Schrift „{font}“ auf „{panel}“ ist in der Stärke {weight} nicht für den Druck verfügbar, daher wird die nächstliegende verwendet. Wählen Sie eine andere Stärke oder lassen Sie diese in den Katalog aufnehmen.',
  'design.missingItalic':
    'Die Schrift „{font}“ auf „{panel}“ ist kursiv nicht für den Druck verfügbar. Setzen Sie den Text aufrecht oder lassen Sie die Kursive in den Katalog aufnehmen.',
  'design.missingGlyph':
    'Keine für den Druck verfügbare Schrift enthält „{characters}“, was ein Text auf „{panel}“ braucht. Wandeln Sie diesen Text in Pfade um.',
  'design.colourGlyph':
    'Die farbigen Zeichen „{characters}“ auf „{panel}“ lassen sich nicht als Text drucken. Wandeln Sie sie in Pfade oder ein eingebettetes Bild um.',
  'design.emptyPanels':
    'Die Schnittteile „{panel}“ sind leer. Gestalten Sie sie, sofern sie nicht unbedruckt bleiben sollen.',
  'design.noPlacements': '„{product}“ hat keine Stelle für ein Logo. Ergänzen Sie „placements“ im Katalog.',
  'design.unknownPlacement': '„{product}“ hat keine Platzierung „{placement}“. Möglich sind: {placements}.',
  'design.placementPanel':
    'Die Platzierung „{placement}“ liegt auf „{panel}“, aber das Schnittmuster hat kein solches Schnittteil. Korrigieren Sie den Katalog.',
  'design.badPosition': 'Geben Sie „position“ als Zahlen in Millimetern an: x, y und width.',
  'design.badBackground': 'Der Hintergrund „{background}“ ist keine CSS-Farbe.',
  'design.emptyLogo': 'Auf der Seite von „{name}“ ist nichts zu sehen.',
  'design.otherFormat':
    '„{name}“ hat das Format {format}. Öffnen Sie die Datei im Programm, das sie erstellt hat, und exportieren Sie sie als PDF oder SVG.',
  'design.convertedInks':
    'Ein Bild oder eine Mischung von Sonderfarben auf „{panel}“ wird aus RGB gedruckt, nicht in den eigenen Druckfarben. Wo es darauf ankommt, verwenden Sie ein CMYK-JPEG oder einzelne Farben.',

  'pool.blocked':
    'Diese Seite lässt keine Hintergrund-Worker zu. Ihr Betreiber kann sie mit „worker-src blob:“ in der Content Security Policy erlauben.',
  'pool.blockedByTrustedTypes':
    'Diese Seite lässt keine Hintergrund-Worker zu. Ihr Betreiber kann sie erlauben, indem er in der Content Security Policy „bobbin“ zu trusted-types hinzufügt und „worker-src blob:“ angibt.',
  'pool.scriptMissing':
    'Ein Teil des Codes dieser Seite konnte nicht geladen werden. Prüfen Sie die Verbindung und laden Sie die Seite neu.',
  'pool.crashed': 'Der Hintergrund-Worker wurde unerwartet beendet: {reason}',
  'pool.ended':
    'Der Hintergrund-Worker wurde vorzeitig beendet, vielleicht aus Speichermangel. Versuchen Sie es erneut.',
  'pool.syntaxError': 'Der Hintergrund-Worker ist nicht gestartet: Sein Quelltext enthält einen Syntaxfehler.',
  'pool.neverReady': 'Der Hintergrund-Worker ist nicht gestartet. Der Quelltext eines Workers muss expose() aufrufen.',
  'pool.timeout': 'Der Vorgang wurde gestoppt, weil er länger als {seconds} s gedauert hat.',
  'pool.stalled':
    'Der Vorgang wurde gestoppt, weil er {seconds} s lang nicht vorangekommen ist. Versuchen Sie es erneut.',
  'pool.poolClosed': 'Der Pool ist geschlossen.',
  'pool.badSize': 'Die Größe eines Pools muss eine ganze Zahl ab 1 sein, nicht {size}.',
  'pool.badJob':
    'Ein Pool braucht gebündelten Quelltext als String oder eine Funktion, die weder gebunden noch eingebaut ist.',
  'pool.outerVariable':
    '{message}. Eine Funktion wird als Text in ihren Worker kopiert und kann daher keine Variablen oder Importe von außerhalb verwenden. Übergeben Sie den Wert in der Eingabe oder bündeln Sie den Job mit „?inline-worker“.',

  'import.column': '„{title}“ (Spalte {letter})',
  'import.untitledColumn': 'Spalte {letter}',
  'import.missingColumn': 'Für {field} wurde keine Spalte gefunden.',
  'import.missingColumnLike': 'Für {field} wurde keine Spalte gefunden. Ist es {column}?',
  'import.rivalColumns': 'Für {field} kommen mehrere Spalten infrage: {columns}. Wählen Sie eine aus.',
  'import.sharedColumn': '{column} könnte {field} oder ein anderes Feld sein. Wählen Sie aus, welches.',
  'import.nothingMatches': 'Keine Spalte heißt wie eines dieser Felder: {fields}.',
  'import.unknownHeader':
    'Zeile {row} wird als Spaltennamen gelesen und nicht importiert. Falls das nicht stimmt, ändern Sie die Kopfzeile.',
  'import.unusedColumns': 'Nicht importiert: {columns}.',
  'import.unusedColumnsAndMore': 'Nicht importiert: {columns} und {count} weitere.',
  'import.noRows': 'Das Blatt enthält keine Zeilen zum Importieren.',
  'import.notSheet': 'Übergeben Sie ein einzelnes Blatt zum Importieren, etwa workbook.sheets[0].',
  'import.badLocale': '„{locale}“ ist kein Sprach-Tag wie „en-GB“.',
  'import.noSuchField': '„{option}“ nennt „{field}“, das kein Feld des Schemas ist.',
  'import.noSuchColumn': '„columns“ nennt „{column}“, das keine Spalte des Blatts ist.',
  'import.badChecks':
    '„checks“ muss eine Liste von Funktionen sein, die jeweils eine Meldung, ein Objekt mit einer Meldung oder nichts zurückgeben.',
  'import.checkFailed': 'Eine eigene Prüfung dieser Seite ist in Zeile {row} fehlgeschlagen: {reason}',
  'import.extraColumn':
    '{column} gehört nicht zu den verlangten Spalten. Ordnen Sie sie zu oder entfernen Sie sie aus der Datei.',
  'import.columnOrder': 'Die Spalten müssen in dieser Reihenfolge stehen: {fields}.',

  'schema.notSchema': 'Das ist kein Table Schema: Erwartet wird ein JSON-Objekt mit einer Liste „fields“.',
  'schema.missing': 'Im Schema fehlt „{part}“.',
  'schema.empty': 'Im Schema darf „{part}“ nicht leer sein.',
  'schema.notObject': 'Im Schema muss „{part}“ ein Objekt in geschweiften Klammern sein.',
  'schema.notList': 'Im Schema muss „{part}“ eine Liste in eckigen Klammern sein.',
  'schema.notText': 'Im Schema muss „{part}“ Text in Anführungszeichen sein.',
  'schema.notNumber': 'Im Schema muss „{part}“ eine Zahl ohne Anführungszeichen und Einheit sein.',
  'schema.notFlag': 'Im Schema muss „{part}“ true oder false sein, ohne Anführungszeichen.',
  'schema.notCount': 'Im Schema muss „{part}“ eine ganze Zahl ab 0 sein.',
  'schema.notMark': 'Im Schema muss „{part}“ ein einzelnes Zeichen sein, aber keine Ziffer und kein Vorzeichen.',
  'schema.unsupported': '„{part}“ wird an dieser Stelle des Schemas nicht unterstützt: Es gehört in „constraints“.',
  'schema.unsupportedValue': 'Im Schema hat „{part}“ den nicht unterstützten Wert „{value}“. Dort möglich: {known}.',
  'schema.repeated': 'Im Schema kommt „{value}“ in „{part}“ mehrfach vor. Jeder Wert muss eindeutig sein.',
  'schema.crossed': 'Im Schema ist „{part}“ größer als „{other}“, sodass kein Wert gültig wäre.',
  'schema.noSuchField': 'Im Schema nennt „{part}“ das Feld „{value}“, das es nicht gibt.',
  'schema.wrongType': 'Im Schema hat „{part}“ den Wert {value}, der nicht eindeutig vom Typ {type} ist.',
  'schema.badPattern': 'Im Schema ist „{part}“ kein unterstützter regulärer Ausdruck: {reason}',
  'schema.badDatePattern':
    'Im Schema hat „{part}“ den nicht unterstützten Wert „{value}“. Schreiben Sie ein Muster wie %d/%m/%Y oder %H:%M.',
  'schema.nearMiss':
    '„{part}“ im Schema sieht wie ein Tippfehler für „{meant}“ aus. Beginnen Sie einen eigenen Schlüssel mit „x-“.',
  'schema.severalTables': 'Dieses Data Package hat mehrere Tabellen ({names}). Geben Sie das Schema einer davon an.',
  'schema.unchecked': 'Die Schemaregel „{part}“ lässt sich hier nicht prüfen. Verstöße dagegen bleiben unbemerkt.',
  'schema.foreignTable':
    'Die Schemaregel „{part}“ verweist auf eine andere Tabelle, „{table}“, und lässt sich hier nicht prüfen.',
  'schema.runaway':
    'Das Schemamuster für {field} wurde abgebrochen, weil es bei „{value}“ zu lange braucht. Ändern Sie den Wert oder das Muster.',

  'value.required': '{field} ist leer.',
  'value.errorCell': '{field} enthält den Formelfehler {value}.',
  'value.notNumber': '{field}: „{value}“ ist keine Zahl.',
  'value.notInteger': '{field}: „{value}“ ist keine ganze Zahl.',
  'value.notBoolean': '{field}: „{value}“ muss „{yes}“ oder „{no}“ lauten.',
  'value.notDate': '{field}: „{value}“ ist kein Datum. Schreiben Sie es wie {example}.',
  'value.hasTime': '{field}: „{value}“ enthält eine Uhrzeit, erwartet wird aber nur ein Datum.',
  'value.ambiguousDate': '{field}: Bei „{value}“ könnte der Tag oder der Monat zuerst stehen.',
  'value.ambiguousNumber': '{field}: Bei „{value}“ könnte das Zeichen Dezimalstellen oder Tausender abtrennen.',
  'value.shortened':
    '{field}: „{value}“ sieht aus wie eine lange Zahl, die ein Tabellenprogramm gekürzt hat. Geben Sie sie vollständig ein.',
  'value.tooManyDigits': '{field}: „{value}“ hat mehr Stellen, als eine Zahl speichern kann.',
  'value.notEmail': '{field}: „{value}“ ist keine E-Mail-Adresse.',
  'value.notChoice': '{field}: „{value}“ ist keiner der Werte {choices}.',
  'value.notListed': '{field}: „{value}“ ist keiner der {count} zulässigen Werte.',
  'value.pattern': '{field}: „{value}“ hat nicht das erwartete Format.',
  'value.patternLike': '{field}: „{value}“ hat nicht das erwartete Format, etwa „{example}“.',
  'value.minLength': {
    one: '{field}: „{value}“ ist zu kurz. Nötig ist mindestens {count} Zeichen.',
    other: '{field}: „{value}“ ist zu kurz. Nötig sind mindestens {count} Zeichen.',
  },
  'value.maxLength': {
    one: '{field}: „{value}“ ist zu lang. Erlaubt ist höchstens {count} Zeichen.',
    other: '{field}: „{value}“ ist zu lang. Erlaubt sind höchstens {count} Zeichen.',
  },
  'value.minimum': '{field}: {value} ist zu niedrig. Der Wert muss mindestens {limit} sein.',
  'value.maximum': '{field}: {value} ist zu hoch. Der Wert darf höchstens {limit} sein.',
  'value.exclusiveMinimum': '{field}: {value} ist zu niedrig. Der Wert muss größer als {limit} sein.',
  'value.exclusiveMaximum': '{field}: {value} ist zu hoch. Der Wert muss kleiner als {limit} sein.',
  'value.minimumDate': '{field}: {value} ist zu früh. Das früheste Datum ist {limit}.',
  'value.maximumDate': '{field}: {value} ist zu spät. Das späteste Datum ist {limit}.',
  'value.exclusiveMinimumDate': '{field}: {value} ist zu früh. Das Datum muss nach dem {limit} liegen.',
  'value.exclusiveMaximumDate': '{field}: {value} ist zu spät. Das Datum muss vor dem {limit} liegen.',
  'value.repeated': '{field}: „{value}“ steht bereits in Zeile {otherRow}.',
  'value.repeatedKey': 'Zeile {otherRow} hat in {fields} bereits dieselben Werte.',
  'value.notLike': '{field} „{value}“ ist nicht wie {example} geschrieben.',
  'value.minItems': '{field} „{value}“ hat zu wenige Einträge. Nötig sind mindestens {count}.',
  'value.maxItems': '{field} „{value}“ hat zu viele Einträge. Erlaubt sind höchstens {count}.',
  'value.noTarget': '{field} „{value}“ kommt unter {fields} nicht vor.',

  'sheet.badRows': 'Die Zeilen müssen eine Liste von Arrays oder Datensätzen sein.',
  'sheet.badOrigin': 'Der Startpunkt {origin} ist weder eine Adresse wie "B3" noch eine Zeile ab 0 oder -1.',
  'sheet.badHeaderRow': 'Die Kopfzeile muss eine Zeile ab 0 sein, oder -1 für keine.',
  'sheet.badSheetName': 'Ein Blatt braucht einen Namen.',
  'sheet.sheetNameTaken':
    'Es gibt bereits ein Blatt namens „{name}“. Wählen Sie einen anderen Namen oder setzen Sie „rename“.',
  'sheet.noSuchSheet': 'Es gibt kein Blatt namens „{name}“. Vorhanden sind: {names}.',
  'sheet.tooManyColumns': 'Das Blatt hat mehr als die zulässigen {limit} Spalten.',
  'sheet.badOption': '„{value}“ ist kein gültiger Wert für „{option}“.',

  'read.empty': 'Die Datei ist leer. Prüfen Sie, ob sie gespeichert wurde, und wählen Sie sie erneut aus.',
  'read.unreadable':
    'Die Datei konnte nicht geöffnet werden. Vielleicht ist sie ein Ordner oder wurde verschoben oder geändert. Wählen Sie sie erneut aus.',
  'read.cutOff':
    'Die Datei ist unvollständig oder beschädigt. Laden Sie sie erneut herunter oder speichern Sie sie erneut.',
  'read.damagedPart':
    'Die Datei ist im Teil „{part}“ beschädigt. Laden Sie sie erneut herunter oder speichern Sie sie erneut.',
  'read.damaged':
    'Die Datei ist beschädigt oder hat einen unlesbaren Teil. Öffnen Sie sie und speichern Sie sie erneut als .xlsx oder CSV.',
  'read.encrypted':
    'Die Datei ist mit einem Kennwort geschützt. Speichern Sie eine Kopie ohne Kennwort und wählen Sie diese aus.',
  'read.noSheets': 'Die Arbeitsmappe enthält kein Blatt mit Zellen.',
  'read.notSheet': 'Diese Datei ist keine Tabelle. Wählen Sie eine Excel-, OpenDocument-, Numbers- oder CSV-Datei.',
  'read.otherKind':
    'Das ist eine {kind}-Datei und keine Tabelle. Wählen Sie eine Excel-, OpenDocument-, Numbers- oder CSV-Datei.',
  'read.archive': 'Das ist ein Archiv und keine Tabelle. Entpacken Sie es und wählen Sie die Tabelle darin aus.',
  'read.webPage':
    'Das ist eine Webseite (HTML) und keine Tabelle, vielleicht eine Anmelde- oder Fehlerseite. Prüfen Sie die Adresse.',
  'read.zipMethod':
    'Die Datei ist auf eine Weise komprimiert, die nicht gelesen werden kann. Öffnen Sie sie in einem Tabellenprogramm und speichern Sie sie erneut.',
  'read.unclosedQuote':
    'Das Anführungszeichen in Zeile {line} wird nie geschlossen. Schließen oder entfernen Sie es; möglicherweise ist die Datei auch unvollständig.',
  'read.strayQuote':
    'Das Anführungszeichen in Zeile {line} steht dort vielleicht versehentlich: Es fasst mehrere Zeilen zu einer Zelle zusammen. Bitte prüfen Sie es.',
  'read.unpackedSize':
    'Die Datei überschreitet entpackt die Grenze von {limit} Byte. Teilen Sie sie in kleinere Dateien auf.',
  'read.cells': 'Die Datei hat mehr als die zulässigen {limit} Zellen. Teilen Sie sie in kleinere Dateien auf.',
  'read.cellLength': 'Eine Zelle hat mehr als die zulässigen {limit} Zeichen. Kürzen Sie sie.',
  'read.nesting':
    'Das Markup der Datei ist tiefer als die zulässigen {limit} Ebenen verschachtelt. Speichern Sie sie erneut als .xlsx oder CSV.',
  'read.formatSize':
    'Die Datei überschreitet die Grenze von {limit} Byte für ihr Format. Speichern Sie sie als .xlsx oder CSV.',
  'read.rowSize': 'Eine Zeile ist länger als die zulässigen {limit} Byte. Prüfen Sie, ob die Datei eine Tabelle ist.',
  'read.formatRows': 'Die Datei überschreitet die Grenze von {limit} Zeilen für ihr Format. Speichern Sie sie als CSV.',
  'read.wrongEncoding':
    'Einige Zeichen sind kein gültiges {encoding} und erscheinen als �. Falls das stört, wählen Sie eine andere Zeichencodierung.',
  'read.ambiguousEncoding':
    'Die Datei nennt ihre Zeichencodierung nicht. Sie wurde als {encoding} gelesen („{sample}“), könnte aber {other} sein („{otherSample}“). Stellen Sie in diesem Fall die Zeichencodierung ein.',
  'read.ambiguousDelimiter':
    'Die Spalten könnten auch durch „{other}“ getrennt sein. Falls sie falsch aussehen, stellen Sie das Trennzeichen ein.',
  'read.ambiguousDate':
    'In Spalte {column} könnte bei „{sample}“ der Tag oder der Monat zuerst stehen, daher bleiben die Datumsangaben Text. Stellen Sie das Datums- und Zahlenformat (locale) ein.',
  'read.mixedDates':
    'Spalte {column} enthält Datumsangaben mit dem Tag zuerst und solche mit dem Monat zuerst, daher bleiben sie Text.',
  'read.shortYear':
    'In Spalte {column} hat „{sample}“ eine zweistellige Jahreszahl, die als Jahr zwischen 1930 und 2029 gelesen wurde.',
  'read.ambiguousNumber':
    'In Spalte {column} könnte „{sample}“ Dezimalstellen oder Tausender haben, daher bleiben die Zahlen Text. Stellen Sie das Datums- und Zahlenformat (locale) ein.',
  'read.assumedDecimals':
    'In Spalte {column} wurde „{sample}“ als Dezimalzahl gelesen. Falls Tausender gemeint sind, stellen Sie das Datums- und Zahlenformat (locale) ein.',
  'read.mixedNumbers':
    'Spalte {column} enthält sowohl Dezimalpunkte als auch Dezimalkommas, daher bleiben ihre Zahlen Text.',
  'read.ambiguousHeader':
    'Zeile {row} wurde als Spaltennamen gelesen. Falls das nicht stimmt, stellen Sie die Kopfzeile (headerRow) ein.',
  'read.uncalculated':
    'Einige Formeln wurden ohne Ergebnis gespeichert, daher sind ihre Zellen leer. Öffnen Sie die Datei in einem Tabellenprogramm und speichern Sie sie erneut.',
  'read.unknownCodePage':
    'Der Text der Datei verwendet die Codepage {codePage}, die nicht gelesen werden kann. Speichern Sie die Datei als .xlsx oder CSV.',
  'read.memoFields': 'Die Memofelder der Datei liegen in einer zweiten Datei und sind daher hier leer.',
  'read.needsPassword':
    'Die Datei ist durch ein Passwort geschützt. Geben Sie es an oder speichern Sie eine Kopie ohne Passwort.',
  'read.wrongPassword': 'Dieses Passwort öffnet die Datei nicht. Prüfen Sie es, auch die Großbuchstaben.',
  'read.missingSheet': 'Die Zellen des Blatts „{name}“ fehlen in der Datei, daher wurde es weggelassen.',
  'read.backslashQuote':
    'Zeile {line} hat ein Anführungszeichen nach einem Backslash, was ihre Spalten verschoben haben kann. Prüfen Sie sie.',
  'read.maybeAligned':
    'Die Spalten wurden an den Leerzeichen dazwischen erkannt. Wenn sie falsch aussehen, legen Sie das Trennzeichen fest.',

  'write.unknownFormat': '„{name}“ ist kein Format, das geschrieben werden kann. Möglich sind: {names}.',
  'write.badOption': 'Die Option „{name}“ kann nicht {value} sein.',
  'write.badData': 'Die Daten müssen eine Arbeitsmappe, ein Blatt oder eine Liste von Zeilen oder Datensätzen sein.',
  'write.badSheet': 'Die Daten müssen ein einzelnes Blatt einer Arbeitsmappe sein.',
  'write.badSheetJS': 'Die Daten müssen eine SheetJS-Arbeitsmappe mit „SheetNames“ und „Sheets“ sein.',
  'write.noSheets': 'Die Arbeitsmappe enthält kein Blatt zum Schreiben.',
  'write.noColumns': 'Das Blatt ist leer, und eine {format}-Datei braucht mindestens eine Spalte.',
  'write.unchecked':
    'Die {format}-Datei konnte nicht zurückgelesen werden, um zu prüfen, ob sie alle Werte enthält: {reason}',
  'write.payloadMissing':
    'Der Programmteil, der Numbers-Dateien schreibt, konnte nicht geladen werden. Prüfen Sie die Verbindung und versuchen Sie es erneut.',
  'write.needsPath': 'Geben Sie „filename“ an, um die Datei zu speichern.',
  'write.notText': 'Eine {format}-Datei ist kein Text und kann daher nicht als String ausgegeben werden.',
  'write.tooManyRows':
    'Das Blatt „{sheet}“ hat {count} Zeilen, aber {format} endet bei Zeile {limit}. Wählen Sie ein Format mit mehr Platz, etwa csv.',
  'write.tooManyColumns':
    'Das Blatt „{sheet}“ hat {count} Spalten, aber {format} endet bei Spalte {limit}. Wählen Sie ein Format mit mehr Platz, etwa csv.',
  'write.tooManyCells':
    'Das Blatt „{sheet}“ umfasst {count} Zellen; als {format} lassen sich höchstens {limit} schreiben. Wählen Sie stattdessen xlsx.',
  'write.failed':
    'Die Arbeitsmappe kann nicht als {format} geschrieben werden: {reason}. Wählen Sie ein anderes Format, etwa xlsx.',
  'write.sheetsLeftOut': {
    one: 'In {format} ist kein Platz für das Blatt {names}, daher wurde es weggelassen.',
    other: 'In {format} ist kein Platz für die Blätter {names}, daher wurden sie weggelassen.',
  },
  'write.sheetRenamed': 'Der Blattname „{name}“ ist in {format} nicht möglich und lautet daher jetzt „{newName}“.',
  'write.sheetShown':
    'Das Blatt „{sheet}“ kann in dieser {format}-Datei nicht ausgeblendet bleiben und ist daher sichtbar.',
  'write.columnsShown': 'Die ausgeblendeten Spalten des Blatts „{sheet}“, etwa {column}, sind in {format} sichtbar.',
  'write.mergesLost': 'Die verbundenen Zellen des Blatts „{sheet}“, etwa {cell}, sind in {format} einzelne Zellen.',
  'write.formulas': 'Die Formeln der Originaldatei bleiben nicht erhalten, nur ihre Ergebnisse.',
  'write.styles': 'Die Formatierungen der Originaldatei, etwa Schriften, Farben und Rahmen, bleiben nicht erhalten.',
  'write.charts': 'Die Diagramme der Originaldatei bleiben nicht erhalten.',
  'write.images': 'Die Bilder der Originaldatei bleiben nicht erhalten.',
  'write.comments': 'Die Kommentare der Originaldatei bleiben nicht erhalten.',
  'write.links': 'Die Links der Originaldatei bleiben nicht erhalten, nur ihr Text.',
  'write.macros':
    'Die Makros der Originaldatei bleiben nicht erhalten. Um sie zu behalten, schreiben Sie xlsm, xlsb oder xls mit „bookVBA“.',
  'write.pivot-tables': 'Die Pivot-Tabellen der Originaldatei bleiben nicht erhalten, nur die angezeigten Werte.',
  'write.cell-truncated':
    'Der Text in {place} ist länger als die {after} Zeichen, die {format} fasst, und wurde gekürzt.',
  'write.characters-lost':
    'Der Text in {place} enthält Zeichen, die {format} nicht speichern kann: Aus „{before}“ wurde „{after}“.',
  'write.value-changed': 'Den Wert in {place} kann {format} nicht speichern: Aus „{before}“ wurde „{after}“.',
  'write.value-lost': 'Den Wert in {place} kann {format} nicht speichern: „{before}“ wurde weggelassen.',
  'write.type-changed':
    'Für den Wert in {place} hat {format} keinen eigenen Typ, daher ist er jetzt der Text „{after}“.',
  'write.text-retyped':
    'Der Text in {place}, „{before}“, lässt sich in {format} nicht als Text kennzeichnen und wird daher als Zahl, Datum oder Ähnliches gelesen.',
  'write.date-out-of-range':
    'Das Datum in {place}, {before}, liegt außerhalb der Jahre 1900 bis 9999, die Excel anzeigen kann.',
  'write.formula-guarded':
    'Der Text in {place} könnte als Formel ausgeführt werden, daher wurde ein Apostroph vorangestellt: {before}',
  'write.place': { one: 'Zelle {cell} von „{sheet}“', other: 'Zelle {cell} von „{sheet}“ (der ersten von {count})' },
  'write.sheetListed':
    'Das Blatt „{sheet}“ bleibt ausgeblendet, aber in {format} kann es jeder über das Menü einblenden.',
  'write.rowsShown': 'Die ausgeblendeten Zeilen des Blatts „{sheet}“, etwa Zeile {row}, sind in {format} sichtbar.',
  'write.formatMended': 'Das Zahlenformat „{before}“ ist ungültig und lautet jetzt „{after}“.',
  'write.mergesOverlap':
    'Im Blatt „{sheet}“ überlappen die verbundenen Zellen bei {cell} andere und sind daher einzelne Zellen.',
  'write.validation': 'Die Auswahllisten und anderen Eingaberegeln der Originaldatei bleiben nicht erhalten.',
  'write.protection': 'Der Schutz der Originaldatei bleibt nicht erhalten: Jeder kann die neue öffnen und ändern.',
  'write.conditional-formats': 'Die bedingten Formate der Originaldatei bleiben nicht erhalten.',
  'write.filters': 'Die Filter und Tabellen der Originaldatei bleiben nicht erhalten, nur ihre Zellen.',
  'write.names': 'Die benannten Bereiche der Originaldatei bleiben nicht erhalten.',

  'svg.unnamed': 'Datei',
  'svg.empty': '„{name}“ ist leer.',
  'svg.webPage':
    '„{name}“ ist eine Webseite (HTML) und kein SVG, vielleicht eine Anmelde- oder Fehlerseite. Prüfen Sie die Adresse.',
  'svg.notSvg': '„{name}“ ist keine SVG-Datei.',
  'svg.cutOff':
    '„{name}“ ist unvollständig: Die Datei endet mitten in der Zeichnung. Speichern oder kopieren Sie sie erneut.',
  'svg.malformed':
    '„{name}“ ist in Zeile {line} beschädigt ({reason}). Speichern Sie die Datei im Grafikprogramm erneut.',
  'svg.badGzip':
    '„{name}“ ist komprimiert und beschädigt oder unvollständig. Speichern oder kopieren Sie die Datei erneut.',
  'svg.badEncoding': '„{name}“ lässt sich nicht als {encoding}-Text lesen. Speichern Sie die Datei erneut als UTF-8.',
  'svg.unpackedLimit': '„{name}“ überschreitet entpackt die Grenze von {limit} Byte.',
  'svg.entityLimit': 'Die XML-Entitäten in „{name}“ überschreiten aufgelöst die Grenze von {limit} Zeichen.',
  'svg.entityDepthLimit': 'Die XML-Entitäten in „{name}“ sind tiefer als die zulässigen {limit} Ebenen verschachtelt.',
  'svg.depthLimit':
    'Die Elemente in „{name}“ sind tiefer als die zulässigen {limit} Ebenen verschachtelt. Lösen Sie einige Gruppen auf.',
  'svg.elementLimit': '„{name}“ hat mehr als die zulässigen {limit} Elemente. Vereinfachen Sie die Zeichnung.',
  'svg.copyLimit':
    'Mit ihren Klonen (<use>), Masken und Mustern hat die Zeichnung mehr als die zulässigen {limit} Elemente. Vereinfachen Sie sie.',
  'svg.chainLimit':
    'Klone (<use>) oder andere Verweise in der Zeichnung bilden eine Schleife oder eine Kette mit mehr als {limit} Gliedern. Lösen Sie die Verknüpfungen.',
  'svg.ruleLimit':
    'Die Stylesheets der Zeichnung haben mehr als die zulässigen {limit} Selektoren. Speichern Sie sie mit Inline-Stilen.',
  'svg.nestingLimit': 'Die CSS-Regeln der Zeichnung sind zu tief verschachtelt. Speichern Sie sie mit Inline-Stilen.',

  'template.noSource': 'Geben Sie „catalog“ an, oder „src“ mit „product“.',
  'template.noProduct': 'Geben Sie auch „product“ an: die ID des Produkts, für das die Vorlage erstellt werden soll.',
  'template.badSelector': 'Der Selektor „{selector}“ in „{field}“ ist kein gültiges CSS.',
  'template.removesAll': 'Der Selektor „{selector}“ in „remove“ wählt die ganze Zeichnung aus.',
  'template.noOutline': 'Der Selektor „{selector}“ des Schnittteils „{panel}“ passt zu keiner Kontur in „{name}“.',
  'template.flatOutline':
    'Die Kontur des Schnittteils „{panel}“ in „{name}“ umschließt keine Fläche. Sie muss eine geschlossene Form sein.',
  'template.nothingRemoved':
    'Nichts im Schnittmuster passt zu „{selector}“ in „remove“. Prüfen Sie, ob noch Fertigungsmarken übrig sind.',
  'template.linkedFile':
    'Das Schnittmuster verweist auf „{address}“, das nicht Teil der Vorlage ist. Betten Sie die Datei in das Schnittmuster ein.',
  'template.title': '{product}, Größe {size}',
  'template.artworkLayer': 'Motiv',
  'template.guidesLayer': 'Hilfslinien',
  'template.instructionsLayer': 'Anleitung',
  'template.codeLayer': 'Produktcode',
  'template.patternLayer': 'Schnittmuster',
  'template.draw':
    'Gestalten Sie auf der Ebene „Motiv“. Die rosa Linie ist die Naht: Platzieren Sie Namen und Logos weit genug innerhalb.',
  'template.fillBleed': 'Ziehen Sie Hintergründe bis zur gestrichelten blauen Linie, {bleed} mm über die Naht hinaus.',
  'template.embed': 'Betten Sie Bilder mit mindestens {dpi} dpi ein und wandeln Sie Text in Pfade um.',
  'template.placeholders':
    'Für den Namen oder die Nummer jedes Spielers tippen Sie eine Spalte der Spielerliste als bearbeitbaren Text: {example}.',
  'template.keepCodes':
    'Lassen Sie beide quadratischen Codes an ihrem Platz und speichern Sie die ganze Seite als SVG.',
  'template.fillCut':
    'An der durchgezogenen blauen Linie wird der Stoff geschnitten. Ziehen Sie Hintergründe {bleed} mm darüber hinaus.',
  'template.badFormat': 'Eine Vorlage kann nicht „{format}“ sein. Möglich sind svg und pdf.',

  'catalog.notCatalog': 'Das ist kein Katalog: Erwartet wird ein JSON-Objekt mit einer Liste „products“.',
  'catalog.version': 'Der Katalog hat „version“ {version}, aber diese Ausgabe von Bobbin liest die Versionen 1 und 2.',
  'catalog.missing': 'Im Katalog fehlt „{field}“.',
  'catalog.empty': 'Im Katalog darf „{field}“ nicht leer sein.',
  'catalog.blankName': 'Im Katalog braucht jeder Eintrag von „{field}“ einen Namen.',
  'catalog.notObject': 'Im Katalog muss „{field}“ ein Objekt in geschweiften Klammern sein.',
  'catalog.notList': 'Im Katalog muss „{field}“ eine Liste in eckigen Klammern sein.',
  'catalog.notText': 'Im Katalog muss „{field}“ Text in Anführungszeichen sein.',
  'catalog.notNumber': 'Im Katalog muss „{field}“ eine Zahl ohne Anführungszeichen und Einheit sein.',
  'catalog.negative': 'Im Katalog darf „{field}“ nicht negativ sein.',
  'catalog.notPoint': 'Im Katalog muss „{field}“ ein Zahlenpaar sein: x und y.',
  'catalog.notMesh':
    'Im Katalog muss „{field}“ mindestens zwei gleich lange Reihen mit je mindestens zwei Punkten haben.',
  'catalog.repeated': 'Im Katalog kommt „{value}“ in „{field}“ mehrfach vor. Jeder Wert muss eindeutig sein.',
  'catalog.misspelt': 'Der Katalog enthält das unbekannte Feld „{field}“. Ist „{meant}“ gemeint?',
  'catalog.noSuchPanel': 'Im Katalog ist „{field}“ keines der Schnittteile des Produkts: {panels}.',
  'catalog.noSuchProduct': 'Der Katalog enthält kein Produkt „{product}“. Vorhanden sind: {products}.',
  'catalog.noSuchSize': '„{product}“ gibt es nicht in Größe „{size}“. Vorhanden sind: {sizes}.',
  'catalog.needsVersion2': 'Im Katalog muss „{field}“ ein Selektor sein, außer der Katalog hat „version“: 2.',
  'catalog.notPositive': 'Im Katalog muss „{field}“ größer als 0 sein.',
  'catalog.notBoolean': 'Im Katalog muss „{field}“ true oder false sein, ohne Anführungszeichen.',
  'catalog.notOneOf': 'Im Katalog muss „{field}“ einer dieser Werte sein: {choices}.',
  'catalog.notSize': 'Im Katalog ist „{field}“ keine der Größen des Produkts: {sizes}.',
  'catalog.notRgb': 'Im Katalog muss „{field}“ eine Farbe wie #c8102e sein.',
  'catalog.notCmyk': 'Im Katalog muss „{field}“ aus vier Prozentwerten bestehen: Cyan, Magenta, Gelb und Schwarz.',

  'rows.hiddenKept': {
    one: 'Zeile {rows} ist in der Datei ausgeblendet oder herausgefiltert und wird übernommen.',
    other: '{count} Zeilen sind in der Datei ausgeblendet oder herausgefiltert und werden übernommen: {rows}.',
  },
  'rows.hiddenSkipped': {
    one: 'Zeile {rows} ist in der Datei ausgeblendet oder herausgefiltert und wurde weggelassen.',
    other: '{count} Zeilen sind in der Datei ausgeblendet oder herausgefiltert und wurden weggelassen: {rows}.',
  },
  'rows.skipped': {
    one: 'Zeile {rows} ist eine Summe, Notiz oder Überschrift und wurde weggelassen.',
    other: '{count} Zeilen sind Summen, Notizen oder Überschriften und wurden weggelassen: {rows}.',
  },
  'rows.doubtful': {
    one: 'Zeile {rows} ist vielleicht eine Summe, Notiz oder Überschrift, wird aber übernommen. Prüfen Sie sie.',
    other:
      '{count} Zeilen sind vielleicht Summen, Notizen oder Überschriften, werden aber übernommen. Prüfen Sie: {rows}.',
  },

  'pattern.cutInsideSeam':
    'Die Schnittlinie des Teils „{panel}“ in „{name}“ umschließt seine Naht nicht. Prüfen Sie „cut“ und „seam“.',
  'pattern.noFoldEdge':
    'Das Teil „{panel}“ in „{name}“ hat keine gerade Kante zum Aufklappen. Prüfen Sie „fold“ und „turn“.',
  'pattern.bleedsOverlap':
    'In „{name}“ überlappen sich die Beschnitte von „{panel}“ und „{other}“, sodass einer auf den anderen druckt. Ein Katalog der Version 2 rückt sie auseinander.',
  'pattern.bleedOffPage':
    'In „{name}“ ragt der Beschnitt von {panels} über die Seite hinaus. Ein Katalog der Version 2 schafft Platz dafür.',
  'pattern.onePanel':
    '„{name}“ scheint {count} Schnittteile zu haben, wo der Katalog nur das Teil „{panel}“ hat. Nennen Sie jedes in „panels“.',
  'pattern.turned':
    'Das Teil „{panel}“ scheint in Größe {size} um {degrees}° gedreht zu liegen, sein Motiv also auch. Geben Sie ihm im Katalog „turn“.',
  'pattern.noPieces': '„{name}“ enthält keine Schnittteile. Exportieren Sie die Datei als AAMA- oder ASTM-DXF.',
  'pattern.noSuchPiece': '„{name}“ hat in Größe {size} kein Teil „{piece}“. Vorhanden sind: {pieces}.',
  'pattern.noSuchSize': '„{name}“ hat keine Größe „{size}“. Vorhanden sind: {sizes}.',
  'pattern.noSuchGrade':
    '„{name}“ hat keine Größe „{size}“. Vorhanden sind: {sizes}. Gradierregeln einer .rul-Datei werden nicht angewendet: Exportieren Sie alle Größen gradiert.',
  'pattern.gradeRules':
    '„{name}“ enthält nur Größe {size}. Gradierregeln einer .rul-Datei werden nicht angewendet: Exportieren Sie weitere Größen gradiert.',
  'pattern.openCutLine':
    'Die Schnittlinie des Teils „{piece}“ in „{name}“ ist nicht geschlossen. Exportieren Sie das Teil erneut.',
  'pattern.oddUnits':
    'Das größte Teil von „{name}“ ist {length} mm lang, die Einheit ist also vielleicht falsch. Geben Sie dem Produkt eine „unit“: mm, cm oder in.',
  'pattern.noUnits':
    '„{name}“ nennt keine Einheit und wird als {unit} gelesen. Falls das falsch ist, geben Sie dem Produkt eine „unit“: mm, cm oder in.',
  'pattern.halfPair':
    'Das Teil „{piece}“ von „{name}“ wird {count}-mal zugeschnitten, aber seltener verwendet. Fügen Sie ein Teil mit „mirror“ hinzu.',

  'password.label': 'Passwort',
  'password.open': 'Öffnen',

  'pdf.damaged': '„{name}“ ist ein beschädigtes oder abgeschnittenes PDF. Speichern Sie es erneut.',
  'pdf.password': '„{name}“ ist ein PDF mit Passwort. Exportieren Sie es erneut ohne Passwort.',
  'pdf.noContent':
    '„{name}“ ist eine Illustrator-Datei ohne PDF-Inhalt. Speichern Sie sie mit „PDF-kompatible Datei erstellen“ erneut oder exportieren Sie sie als PDF.',
  'pdf.nestingLimit':
    'Die Gruppen oder Masken des PDFs sind tiefer als die zulässigen {limit} Ebenen verschachtelt. Heben Sie einige Gruppierungen auf.',
  'pdf.sizeLimit': 'Das PDF zeichnet mehr als die zulässigen {limit} Formen. Vereinfachen Sie die Zeichnung.',
} satisfies Wording['patterns'];
