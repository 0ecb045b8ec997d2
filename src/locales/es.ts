// Spanish. Model-translated: no native speaker has reviewed it.
// Glossary. pattern: patrón; panel: pieza; seam: costura; bleed: sangrado;
// template: plantilla; artwork: ilustración; roster: lista de jugadores; sheet: hoja; workbook: libro.
import type { Wording } from '../common/phrase.js';

export default {
  'common.verbatim': '{text}',
  'common.aborted': 'Se ha cancelado la operación.',
  'common.httpStatus':
    'No se ha podido cargar «{name}»: el servidor ha respondido con HTTP {status}. Compruebe la dirección.',
  'common.unreachable': 'No se ha podido cargar «{name}». Compruebe la conexión y la dirección.',
  'common.unreachableOrigin':
    'No se ha podido cargar «{name}» desde {origin}. Ese servidor no está disponible o no permite que este sitio lea el archivo (CORS).',
  'common.interrupted': 'La conexión se ha interrumpido al cargar «{name}». Inténtelo de nuevo.',
  'common.unreadablePath': 'No se ha podido abrir «{name}»: {reason}',
  'common.unwritablePath': 'No se ha podido guardar «{name}»: {reason}',
  'common.fileTooLarge': '«{name}» supera el tamaño máximo de {limit} bytes.',
  'common.localFromRemote':
    '«{reference}» es un archivo local, al que un documento de la web no puede hacer referencia.',
  'common.badAddress': '«{reference}» no es una dirección válida.',
  'common.badSource': 'El origen debe ser un Blob, bytes o una URL, o bien una ruta en Node.',
  'common.notUnicode': '«{name}» no es texto UTF-8. Guárdelo como UTF-8.',
  'common.badJson': '«{name}» no es un JSON válido: {reason}',
  'common.pageInPlaceOfJson':
    '«{name}» es una página web, no un JSON. Puede ser una página de inicio de sesión o de error: compruebe la dirección.',
  'common.stalled': 'No se pudo cargar «{name}»: el servidor no envió nada durante un minuto. Inténtelo de nuevo.',

  'zip.tooLarge': 'El archivo superaría el límite de 4 GB de un ZIP. Divida el trabajo en partes más pequeñas.',
  'zip.tooManyFiles': 'Un ZIP admite como máximo {limit} archivos. Divida el trabajo en partes más pequeñas.',

  'design-dropzone.prompt': 'Suelte aquí su diseño',
  'design-dropzone.hint': 'La plantilla con su ilustración, guardada como PDF, SVG, PNG o JPEG',
  'design-dropzone.reading': 'Leyendo el diseño…',
  'design-dropzone.ready': 'El diseño está listo: {product}, talla {size}.',
  'design-dropzone.identity': '{product}, talla {size}',
  'design-dropzone.noCatalog':
    'Esta zona de carga no tiene catálogo. El responsable del sitio debe definir su atributo «catalog».',
  'design-dropzone.noPreview': 'Aún no hay ninguna vista previa que descargar.',
  'design-dropzone.hasErrors': 'Corrija los errores del diseño y vuelva a elegir el archivo.',
  'design-dropzone.picture': 'Su diseño en {product}: {view}',
  'design-dropzone.download': 'Descargar imagen',
  'design-dropzone.findings': {
    one: '{count} punto que revisar antes de imprimir',
    other: '{count} puntos que revisar antes de imprimir',
  },
  'design-dropzone.noFindings': 'La revisión de impresión no ha encontrado nada que corregir.',
  'design-dropzone.error': 'Error',
  'design-dropzone.warning': 'Advertencia',
  'design-dropzone.info': 'Nota',
  'design-dropzone.chooseProduct': '¿Para qué producto es este diseño?',
  'design-dropzone.product': 'Producto',
  'design-dropzone.size': 'Talla',
  'design-dropzone.useProduct': 'Usar este producto',
  'design-dropzone.logo': 'Su logotipo',
  'design-dropzone.placement': 'Ubicación',
  'design-dropzone.colour': 'Color',
  'design-dropzone.logoWidth': 'Anchura del logotipo',
  'design-dropzone.logoSize': 'Tamaño: {width} × {height} mm',
  'design-dropzone.moveLogo':
    'El logotipo en su pieza. Arrástrelo o use las flechas para moverlo, y + o − para cambiar su tamaño.',
  'design-dropzone.useBase': 'Usar el diseño estándar',
  'design-dropzone.removeWhite': 'Quitar el fondo blanco',
  'design-dropzone.downloadDesign': 'Descargar diseño',
  'design-dropzone.notLogo': '¿No es un logotipo, sino un diseño completo en una plantilla?',

  'grid.row': 'Fila',
  'grid.keys':
    'Las flechas sirven para moverse; con Mayús, para seleccionar, y con Alt, para cambiar el ancho de la columna.',
  'grid.editor': '{column}, fila {row}',
  'grid.copied': { one: 'Se ha copiado {count} celda.', other: 'Se han copiado {count} celdas.' },
  'grid.tooManyToCopy': 'No se ha copiado nada. Seleccione como máximo {limit} celdas.',
  'grid.copyRefused': 'El navegador no permite copiar tantos datos. Seleccione como máximo {limit} celdas.',

  'preview-viewer.views': 'Vistas',
  'preview-viewer.zoomIn': 'Acercar',
  'preview-viewer.zoomOut': 'Alejar',

  'roster-merge.noSource': 'El atributo «{attribute}» debe ser el id de un <{tag}> de esta página.',
  'roster-merge.needs': 'Requisitos de los archivos de impresión',
  'roster-merge.addDesign': 'Añada un diseño.',
  'roster-merge.readingDesign': 'Leyendo el diseño…',
  'roster-merge.designReady': 'Diseño: {product}, dibujado en la talla {size}',
  'roster-merge.addRoster': 'Añada una lista de jugadores.',
  'roster-merge.readingRoster': 'Leyendo la lista de jugadores…',
  'roster-merge.fixRoster': {
    one: 'Corrija el problema de la lista de jugadores.',
    other: 'Corrija los {count} problemas de la lista de jugadores.',
  },
  'roster-merge.emptyRoster': 'La lista no tiene jugadores. Elija otro archivo u otra hoja.',
  'roster-merge.rosterReady': { one: 'Lista: {count} jugador', other: 'Lista: {count} jugadores' },
  'roster-merge.download': 'Descargar archivos de impresión',
  'roster-merge.downloadCount': {
    one: 'Descargar {count} archivo de impresión',
    other: 'Descargar {count} archivos de impresión',
  },
  'roster-merge.making': 'Creando los archivos de impresión…',
  'roster-merge.made': 'Los archivos de impresión están listos.',
  'roster-merge.problems': {
    one: '{count} punto que corregir antes de imprimir',
    other: '{count} puntos que corregir antes de imprimir',
  },
  'roster-merge.moreProblems': 'Hay {count} más.',
  'roster-merge.player': 'Jugador',
  'roster-merge.previous': 'Jugador anterior',
  'roster-merge.next': 'Jugador siguiente',
  'roster-merge.playerOption': '{player} ({size})',
  'roster-merge.position': '{position} de {total}',
  'roster-merge.drawing': 'Creando la vista previa…',
  'roster-merge.shown': 'Se muestra {player}, {position} de {total}.',
  'roster-merge.printFile': 'Archivo de impresión',
  'roster-merge.viewOf': 'Prenda de {player}: {view}',
  'roster-merge.printFileOf': 'El archivo de impresión de {player}, en la talla {size}',
  'roster-merge.notDrawn': 'Este jugador no tendrá vista previa hasta que se corrija su talla.',
  'roster-merge.send': 'Enviar archivos de impresión',
  'roster-merge.sendCount': {
    one: 'Enviar {count} archivo de impresión',
    other: 'Enviar {count} archivos de impresión',
  },
  'roster-merge.answerRoster': 'Indique si cuentan las filas ocultas de la lista de jugadores.',
  'roster-merge.notMade': 'Los archivos de impresión no se terminaron. Pulse el botón para crearlos.',
  'roster-merge.madeRoll':
    'Los archivos de impresión están listos. Ocupan {metres} m de un rollo de {width} mm de ancho.',

  'element.working': 'Procesando…',
  'element.cancel': 'Cancelar',
  'element.cancelled': 'Cancelado.',
  'element.warnings': { one: '{count} aviso', other: '{count} avisos' },
  'element.choose': 'Elegir un archivo',
  'element.chooseAnother': 'Elegir otro archivo',
  'element.remove': 'Quitar',
  'element.oneFile': 'Se han recibido varios archivos. Suéltelos de uno en uno.',
  'element.required': 'Elija un archivo.',
  'element.stillBusy': 'Espere a que el archivo esté listo.',
  'element.uploading': 'Enviando…',
  'element.uploaded': 'Enviado.',
  'element.retry': 'Volver a enviar',
  'element.uploadRefused':
    'No se ha aceptado el archivo: el servidor ha respondido con HTTP {status}. Inténtelo de nuevo.',
  'element.uploadFailed': 'No se ha podido enviar el archivo. Compruebe la conexión e inténtelo de nuevo.',
  'element.uploadReason': 'No se aceptó el archivo (HTTP {status}): {reason}',
  'element.uploadLogin':
    'El archivo no llegó porque el sitio pide iniciar sesión. Inicie sesión en otra pestaña y envíelo de nuevo.',
  'element.uploadMoved':
    'El archivo no llegó porque el servidor redirige a {address}. El propietario del sitio debe usar esa dirección como «action».',
  'element.uploadStalled': 'El servidor no respondió durante un minuto. Puede que el archivo no haya llegado.',
  'element.badHeaders': '«headers» debe ser JSON como {example}, con nombres y valores que HTTP admita.',
  'element.send': 'Enviar',

  'sheet-dropzone.prompt': 'Suelte aquí una hoja de cálculo o pegue celdas',
  'sheet-dropzone.hint': 'Excel, CSV, Numbers, OpenDocument y más',
  'sheet-dropzone.acceptHint': 'Se admite: {types}',
  'sheet-dropzone.sizeHint': '{formats}, hasta {size} MB',
  'sheet-dropzone.unnamed': 'Hoja de cálculo',
  'sheet-dropzone.pasted': 'Celdas pegadas',
  'sheet-dropzone.reading': 'Leyendo…',
  'sheet-dropzone.preparing': 'Preparando…',
  'sheet-dropzone.unfinished': 'El último cambio no se ha completado. Elija «Reintentar».',
  'sheet-dropzone.again': 'Reintentar',
  'sheet-dropzone.notAccepted': '«{name}» no se admite aquí. Elija un archivo de uno de estos tipos: {types}.',
  'sheet-dropzone.badMaxSize': 'max-size debe ser un número de bytes o un tamaño como 5MB, no «{value}».',
  'sheet-dropzone.badSubmitAs': 'submit-as debe ser file, json, csv o xlsx, no «{value}».',
  'sheet-dropzone.options': 'Opciones',
  'sheet-dropzone.encoding': 'Codificación',
  'sheet-dropzone.separator': 'Separador',
  'sheet-dropzone.comma': 'Coma',
  'sheet-dropzone.semicolon': 'Punto y coma',
  'sheet-dropzone.tab': 'Tabulación',
  'sheet-dropzone.pipe': 'Barra vertical',
  'sheet-dropzone.space': 'Espacio',
  'sheet-dropzone.headerRow': 'Fila de encabezado',
  'sheet-dropzone.noHeader': 'Ninguna',
  'sheet-dropzone.rowPreview': '{row}: {text}',
  'sheet-dropzone.conventions': 'Fechas y números',
  'sheet-dropzone.automatic': 'Automático',
  'sheet-dropzone.showHidden': 'Mostrar hojas, filas y columnas ocultas',
  'sheet-dropzone.askHidden': {
    one: 'La fila {rows} está oculta o filtrada en el archivo. ¿Cuenta?',
    other: '{count} filas están ocultas o filtradas en el archivo: {rows}. ¿Cuentan?',
  },
  'sheet-dropzone.answerHidden': 'Indique si cuentan las filas ocultas del archivo.',
  'sheet-dropzone.leaveOut': 'Omitir',
  'sheet-dropzone.include': 'Incluir',
  'sheet-dropzone.putBack': 'Volver a incluir',
  'sheet-dropzone.backTo': 'Volver a {name}, con sus correcciones',
  'sheet-dropzone.notKept': 'Este navegador no puede guardar su trabajo: se perdería al recargar la página.',

  'sheet-exporter.download': 'Descargar hoja de cálculo',
  'sheet-exporter.send': 'Enviar hoja de cálculo',
  'sheet-exporter.format': 'Formato',
  'sheet-exporter.making': 'Creando {filename}…',
  'sheet-exporter.ready': '{filename} está listo.',
  'sheet-exporter.noSource': 'No hay nada que exportar. Defina «for», «src» o la propiedad «data».',
  'sheet-exporter.notFound': 'No hay ningún elemento con el id «{id}» que exportar.',
  'sheet-exporter.notSheet': 'El elemento con el id «{id}» no es una tabla ni un elemento de hoja de cálculo.',
  'sheet-exporter.notLoaded': 'Aún no hay ninguna hoja de cálculo que exportar. Cargue una primero.',
  'sheet-exporter.problems': {
    one: 'Las filas se han exportado con {count} problema sin corregir.',
    other: 'Las filas se han exportado con {count} problemas sin corregir.',
  },

  'importer.expected': 'Columnas:',
  'importer.optionalField': '{field} (opcional)',
  'importer.blankXlsx': 'Archivo de Excel en blanco',
  'importer.blankCsv': 'Archivo CSV en blanco',
  'importer.blankName': 'en blanco',
  'importer.checking': 'Comprobando…',
  'importer.writing': 'Creando el archivo…',
  'importer.ready': { one: '{count} fila lista', other: '{count} filas listas' },
  'importer.problems': { one: '{count} problema por corregir', other: '{count} problemas por corregir' },
  'importer.columnsToMatch': { one: '{count} columna por asignar', other: '{count} columnas por asignar' },
  'importer.noRows': 'No hay filas que importar',
  'importer.badRows': { one: '{count} fila afectada de {total}', other: '{count} filas afectadas de {total}' },
  'importer.deletedRows': { one: '{count} fila eliminada', other: '{count} filas eliminadas' },
  'importer.fixProblems': {
    one: 'Corrija primero el problema del archivo.',
    other: 'Corrija primero los {count} problemas del archivo.',
  },
  'importer.matchColumns': 'Elija primero la columna de cada campo.',
  'importer.addRows': 'No hay filas que importar. Añada una fila o elija otro archivo u otra hoja.',
  'importer.problemList': 'Problemas por corregir',
  'importer.row': 'Fila {row}',
  'importer.count': '{count}',
  'importer.moreRows': '+{count}',
  'importer.columnChip': 'Columna',
  'importer.changeTo': { one: 'Cambiar a', other: 'Cambiar los {count} a' },
  'importer.changeToValue': { one: 'Cambiar a {value}', other: 'Cambiar los {count} a {value}' },
  'importer.newValue': 'Nuevo valor para {field}',
  'importer.apply': { one: 'Cambiar', other: 'Cambiar los {count}' },
  'importer.deleteRows': { one: 'Eliminar {names}', other: 'Eliminar {count} filas: {names}' },
  'importer.wholeColumn': 'Para toda la columna',
  'importer.dayFirst': 'Primero el día (31/12)',
  'importer.monthFirst': 'Primero el mes (12/31)',
  'importer.decimals': 'Decimales',
  'importer.thousands': 'Miles',
  'importer.dropTime': 'Conservar solo la fecha',
  'importer.useColumn': 'Usar {column}',
  'importer.chooseColumn': 'Elegir una columna…',
  'importer.fillIn': 'Rellenar a mano',
  'importer.leaveOut': 'Omitir',
  'importer.showMore': { one: 'Mostrar {count} problema más', other: 'Mostrar más ({count} problemas)' },
  'importer.moreInTable': {
    one: 'Hay {count} problema más marcado abajo.',
    other: 'Hay {count} problemas más marcados abajo.',
  },
  'importer.table': 'Filas que se importarán',
  'importer.columnFor': 'Columna para {field}',
  'importer.columnOption': '{title} ({letter})',
  'importer.untitledOption': 'Columna {letter}',
  'importer.noColumn': 'Ninguna columna',
  'importer.notImported': 'No se importa',
  'importer.editHint': 'Seleccione una celda y escriba para cambiarla.',
  'importer.onlyBadRows': 'Solo filas con problemas',
  'importer.deleteSelected': 'Eliminar las filas seleccionadas',
  'importer.undo': 'Deshacer',
  'importer.downloadBadRows': 'Descargar filas con problemas',
  'importer.badRowsName': '{name} problemas',
  'importer.rowHeading': 'Fila original',
  'importer.problemHeading': 'Problemas encontrados',
  'importer.typeRows': 'Escriba o pegue las filas',
  'importer.typeIn': 'Escribir a mano',
  'importer.typedName': 'Lista escrita',
  'importer.recalled':
    'Se han aplicado sus asignaciones y elecciones del último archivo con estos encabezados. «Deshacer» las revierte.',
  'importer.namedRow': '{name} (fila {row})',
  'importer.sure': {
    one: '{count} valor solo está escrito de otra forma:',
    other: '{count} valores solo están escritos de otra forma:',
  },
  'importer.fromTo': '{from} → {to}',
  'importer.times': '×{count}',
  'importer.accept': { one: 'Aceptar', other: 'Aceptar los {count}' },
  'importer.joinColumns': 'Unir {first} y {second}',
  'importer.otherColumn': 'Otra columna…',
  'importer.compose': 'Unir, dividir o un solo valor…',
  'importer.allRows': 'Todas las filas: {value}',
  'importer.partOf': 'Parte de {title}',
  'importer.takeFrom': 'Tomar de',
  'importer.oneValue': 'Un valor para todas las filas',
  'importer.value': 'Valor',
  'importer.joinWith': 'Unir con',
  'importer.keep': 'Conservar',
  'importer.wholeText': 'Todo el texto',
  'importer.firstPart': 'La primera parte',
  'importer.lastPart': 'La última parte',
  'importer.use': 'Usar esto',
  'importer.close': 'Cerrar',
  'importer.addRow': 'Añadir una fila',
  'importer.fillDown': 'Rellenar hacia abajo',
  'importer.findAndReplace': 'Buscar y reemplazar',
  'importer.find': 'Buscar',
  'importer.replaceWith': 'Reemplazar con',
  'importer.allColumns': 'Todas las columnas',
  'importer.wholeCells': 'Solo celdas completas',
  'importer.replaceAll': 'Reemplazar todo',
  'importer.replaced': { one: '{count} celda cambiada.', other: '{count} celdas cambiadas.' },
  'importer.notFound': 'No se ha encontrado nada.',
  'importer.notPasted': {
    one: '{count} columna pegada no cabía y se ha omitido.',
    other: '{count} columnas pegadas no cabían y se han omitido.',
  },
  'importer.blankFile': 'En blanco:',

  'sheet-viewer.loading': 'Cargando…',
  'sheet-viewer.again': 'Reintentar',
  'sheet-viewer.noSuchSheet': 'No hay ninguna hoja llamada «{name}», así que se muestra «{shown}».',
  'sheet-viewer.printedPart': 'Solo se imprimen las primeras {count} de {total} filas. Busque para imprimir otras.',
  'sheet-viewer.badHeaderRow': 'header-row debe ser un número de fila, o 0 si no hay, y no «{value}».',

  'template-downloader.download': 'Descargar plantilla',
  'template-downloader.downloadOf': 'Descargar plantilla: {product}',
  'template-downloader.size': 'Talla',
  'template-downloader.sizeOf': 'Talla: {product}',
  'template-downloader.loading': 'Cargando los productos…',
  'template-downloader.making': 'Creando la plantilla de {product}…',
  'template-downloader.ready': '{filename} está listo.',
  'template-downloader.retry': 'Reintentar',
  'template-downloader.format': 'Formato',
  'template-downloader.formatOf': 'Formato: {product}',

  'workbook-view.reading': 'Leyendo…',
  'workbook-view.sheets': 'Hojas',
  'workbook-view.hiddenSheet': '{name} (oculta)',
  'workbook-view.emptySheet': 'Esta hoja está vacía.',
  'workbook-view.search': 'Buscar',
  'workbook-view.rows': { one: '{count} fila', other: '{count} filas' },
  'workbook-view.matches': { one: '{count} fila coincide', other: '{count} filas coinciden' },
  'workbook-view.noMatches': 'Ninguna fila coincide',
  'workbook-view.ascending': 'Ordenado por {column}, de forma ascendente.',
  'workbook-view.descending': 'Ordenado por {column}, de forma descendente.',

  'merge.notDesign': 'Pase el diseño tal como lo devolvió readDesign o <design-dropzone>.',
  'merge.notRecords': 'Pase la lista de jugadores como una lista de registros, como los de importRecords.',
  'merge.noPlayers': 'La lista no tiene jugadores.',
  'merge.tooManyPlayers': 'Un ZIP admite los archivos de {limit} jugadores como máximo. Divida la lista.',
  'merge.panelMissing':
    'El patrón de la talla {size} no tiene la pieza «{panel}», así que no hay dónde colocar su ilustración. Corrija el catálogo.',
  'merge.row': 'Fila {row}',
  'merge.rowOfRecord': 'Fila {row} (registro {record})',
  'merge.unknownSize': '{place}: la talla «{value}» no existe. Use una de estas: {sizes}.',
  'merge.emptySize': '{place}: la talla está vacía. Use una de estas: {sizes}.',
  'merge.missingGlyph':
    '{place}: no se puede imprimir «{value}» porque la fuente {font} no incluye «{characters}». Cambie la grafía o la fuente.',
  'merge.errorCell': '{place}: el campo {field} contiene el error {value}. Corrija la celda.',
  'merge.noColumn':
    '{place} y siguientes: la lista de jugadores no tiene columna para {placeholder}. Sus columnas son: {columns}.',
  'merge.rivalColumns':
    'Las columnas {columns} corresponden todas a {placeholder}. Cambie el nombre de todas menos una.',
  'merge.brokenPlaceholder':
    'Un marcador de «{panel}» está incompleto o dividido en partes: «{text}». Vuelva a escribirlo como un solo texto, por ejemplo {example}.',
  'merge.twoProblems': '{first} {second}',
  'merge.moreProblems': { one: 'Hay {count} problema más.', other: 'Hay {count} problemas más.' },
  'merge.noPlaceholders':
    'El diseño no tiene ningún marcador como {example}, así que no se imprime ningún nombre ni número. Un marcador debe seguir siendo texto editable, sin convertirse en contornos.',
  'merge.noSizeColumn':
    'La lista de jugadores no tiene la columna «Size», así que todos los archivos son de la talla {size}.',
  'merge.emptyPanel': 'El diseño no tiene ilustración para la pieza «{panel}» de la talla {size}, que queda en blanco.',
  'merge.liveFont':
    'La fuente «{font}» no está en el catálogo. Su texto sigue siendo editable y solo se imprime como se diseñó donde esa fuente esté instalada.',
  'merge.liveGlyph':
    'La fuente {font} no incluye «{characters}», así que esa línea del diseño sigue siendo texto editable y podría imprimirse con otra fuente. Conviértala en contornos.',
  'merge.emptyValue': '{place}: el campo {field} está vacío, así que ahí no se imprime nada.',
  'merge.smallText': '{place}: «{value}» se reduce al {percent} % para que quepa. Acórtelo si queda demasiado pequeño.',
  'merge.emptyQuantity': '{place}: {field} está vacío, así que se hace una prenda.',
  'merge.zeroQuantity': '{place}: {field} es 0, así que no se hace nada.',
  'merge.badQuantity': '{place}: {field} es «{value}». Debe ser un número entero, hasta {limit}.',
  'merge.hiddenValue':
    '{place}: «{value}» no se vería completo en «{panel}». En el diseño, coloque su marcador dentro de la pieza, sin nada que lo recorte o lo tape.',
  'merge.otherFont':
    'La fuente «{font}» no está en el catálogo, así que su texto se imprime con otra. Conviértalo en contornos o añada la fuente.',
  'merge.noGlyph':
    'A la fuente {font} le falta «{characters}», así que esa línea del diseño no puede imprimirse tal cual. Conviértala en contornos.',
  'merge.badChoice': '«{option}» no puede ser «{value}». Use uno de estos: {choices}.',
  'merge.badAmount': '«{option}» no puede ser «{value}». Indique un número mayor que 0, hasta {limit}.',
  'merge.needsPdf': 'La disposición «{layout}» solo se hace en PDF, no en {format}.',
  'merge.noRollWidth': 'La disposición «roll» necesita el ancho imprimible del rollo en mm, como «rollWidth».',
  'merge.widerThanRoll':
    '«{panel}» en la talla {size} mide {width} mm de ancho con el sangrado, y el rollo solo {rollWidth} mm. Use un rollo más ancho.',
  'merge.tooManyPixels':
    'A {dpi} ppp, la talla {size} tendría {width} × {height} píxeles, que son demasiados. Baje «dpi» o use PDF.',
  'merge.tooManyGarments': 'Un PDF admite como máximo {limit} prendas. Divida la lista.',
  'merge.noLabel':
    'La página de la talla {size} no tiene sitio para una etiqueta junto a «{panel}». La disposición «roll» etiqueta todas las piezas.',
  'merge.crossesSeam':
    'Un motivo de tamaño fijo invade la costura de «{panel}» en la talla {size}. Muévalo hacia dentro o redúzcalo.',
  'merge.rollLength': 'El pedido ocupa {metres} m de un rollo de {width} mm de ancho.',
  'merge.sheetTitle': 'Hoja de trabajo: {product}',
  'merge.sheetOrder': 'Un archivo contiene el pedido, con una página por prenda. Imprímalo una vez.',
  'merge.sheetPlayerFiles': 'Cada jugador tiene un archivo. Imprímalo tantas veces como indique su cantidad.',
  'merge.sheetTrueSize': 'Imprima al 100 %, sin ajustar a la página.',
  'merge.sheetResolution': 'Imprima a {dpi} ppp para el tamaño real.',
  'merge.sheetMirrored': 'Los archivos ya están en espejo.',
  'merge.sheetNotMirrored': 'Los archivos no están en espejo.',
  'merge.sheetTotals': 'Totales por talla',
  'merge.sheetTotal': 'Total',
  'merge.sheetSize': 'Talla',
  'merge.sheetQuantity': 'Cantidad',
  'merge.sheetFile': 'Archivo',
  'merge.sheetInks': 'Tintas',
  'merge.sheetSpot': 'Tinta plana',
  'merge.sheetCutInk': 'Línea de corte: no imprimir',
  'merge.sheetOtherColours': 'Todos los demás colores son sRGB.',
  'merge.sheetWarnings': 'Avisos',
  'merge.sheetNoWarnings': 'Ninguno.',
  'merge.sheetPlayers': 'Jugadores',

  'preview.wasmForbidden':
    "La Content-Security-Policy de este sitio no permite WebAssembly, que se usa para dibujar el diseño. Su responsable debe añadir 'wasm-unsafe-eval' a script-src.",
  'preview.wasmMissing':
    'Este navegador tiene desactivado WebAssembly, que se usa para dibujar el diseño. Actívelo o use otro navegador.',
  'preview.undrawable':
    'No se ha podido dibujar la ilustración ({reason}). Acople sus máscaras y efectos y vuelva a guardarla.',
  'preview.notPicture':
    '«{name}» no es una imagen PNG ni JPEG. Compruebe la dirección o guárdela en uno de esos formatos.',
  'preview.cmykPicture': '«{name}» es un JPEG en CMYK. Vuelva a guardarlo con colores RGB.',
  'preview.brokenPicture': '«{name}» es un archivo dañado o incompleto. Vuelva a guardar la imagen.',
  'preview.pictureTooLarge':
    '«{name}» tiene {width} × {height} píxeles; el límite es de {limit} píxeles. Guarde la imagen a un tamaño menor.',
  'preview.maskShape':
    'La máscara «{name}» tiene {width} × {height} píxeles y no encaja con su foto de {photoWidth} × {photoHeight}.',
  'preview.badFont': '«{name}» no es una fuente TTF, OTF ni WOFF2. Compruebe las fuentes del catálogo.',
  'preview.unknownPanel': 'La vista «{view}» tiene una malla para «{panel}», pero las piezas del patrón son: {panels}.',
  'preview.picture': 'La imagen',
  'preview.binaryDxf': '«{name}» es un archivo DXF binario. Expórtelo como DXF de texto (ASCII).',
  'preview.badDxf': '«{name}» está dañado o cortado en la línea {line}. Vuelva a exportar el archivo DXF.',
  'preview.pixelLimit':
    'Una imagen del diseño tiene {width} × {height} píxeles; el límite es de {limit} píxeles. Redúzcala a {fitWidth} × {fitHeight} o menos.',
  'preview.totalPixelLimit': 'En conjunto, las imágenes del diseño superan el límite de {limit} píxeles. Redúzcalas.',

  'design.noCatalog': 'Indique «catalog»: un diseño se lee con el catálogo del que procede su plantilla.',
  'design.notDesign':
    '«{name}» no es un PDF, SVG, PNG ni JPEG. Exporte el diseño como PDF o SVG y vuelva a intentarlo.',
  'design.pdf': '«{name}» es un archivo PDF o de Illustrator. Exporte el diseño como SVG e inténtelo de nuevo.',
  'design.badPicture': '«{name}» está dañado o incompleto. Vuelva a exportarlo.',
  'design.noCode':
    'No se ha podido identificar el producto en «{name}»: los códigos cuadrados de la plantilla faltan o son ilegibles. Guarde la página completa con los dos códigos o elija el producto.',
  'design.newerCode':
    'Esta plantilla se creó con una versión más reciente de Bobbin. Vuelva a descargarla o elija el producto.',
  'design.otherProduct': 'Esta plantilla es para «{product}», que no está en el catálogo. Elija el producto.',
  'design.otherSize':
    'Esta plantilla es para «{product}» en la talla «{size}», que no está en el catálogo. Elija una talla.',
  'design.noSize': 'Esta plantilla de «{product}» no indica su talla. Elija la talla.',
  'design.severalCodes':
    'El archivo contiene los códigos de más de una plantilla. Elimine los que sobren o elija el producto.',
  'design.movedCodes':
    'Uno de los códigos cuadrados de la plantilla se ha movido o ha cambiado de tamaño. Pase el diseño a una plantilla nueva o elija el producto.',
  'design.patternChanged':
    'El patrón ha cambiado desde que se creó esta plantilla. Revise el diseño y, si ya no encaja, páselo a una plantilla nueva.',
  'design.productChosen':
    'El producto se ha elegido a mano y el diseño se ha colocado según su página. Compruebe que quede bien en cada pieza.',
  'design.oneCode':
    'Solo se ha podido leer uno de los dos códigos cuadrados, así que el diseño puede quedar algo desplazado. Exporte la página completa o guárdela como SVG.',
  'design.guidesMoved':
    'Las guías no están donde indican los códigos cuadrados, así que el diseño puede quedar mal colocado. Páselo a una plantilla nueva.',
  'design.flatPicture':
    'El diseño es una sola imagen acoplada, así que se imprimirán las guías y las líneas del patrón que se vean en ella. Ocúltelas antes de exportar o guarde como SVG.',
  'design.templateLines':
    'Algunas líneas de la plantilla no se han podido distinguir de la ilustración en «{panel}» y se imprimirán. Elimínelas del diseño.',
  'design.linkedImage': 'La imagen «{file}» de «{panel}» solo está enlazada y se omite. Incrústela y vuelva a guardar.',
  'design.unreadableImage':
    'Una imagen de «{panel}» está dañada o es de un tipo no admitido, y se omite. Incrústela como PNG o JPEG.',
  'design.lowResolution':
    'Una imagen de «{panel}» tiene {dpi} ppp, menos de los {minimum} ppp que requiere la impresión. Use una imagen más grande o redúzcala en la página.',
  'design.missingFont':
    'La fuente «{font}» de «{panel}» no está disponible para imprimir. Convierta el texto en contornos.',
  'design.missingFontWithChoice':
    'La fuente «{font}» de «{panel}» no está disponible para imprimir. Convierta el texto en contornos o use una de estas: {fonts}.',
  'design.placeholderFont':
    'La fuente «{font}» de un marcador de «{panel}» no está disponible para imprimir. Mantenga el marcador como texto editable y pida que se añada la fuente al catálogo.',
  'design.placeholderFontWithChoice':
    'La fuente «{font}» de un marcador de «{panel}» no está disponible para imprimir. Mantenga el marcador como texto editable y use una de estas: {fonts}.',
  'design.emptyPanel': 'La pieza «{panel}» está vacía. Dibuje en ella, salvo que deba quedar en blanco.',
  'design.shortOfBleed':
    'La ilustración de «{panel}» no cubre todo el sangrado, así que puede verse tela sin imprimir en la costura. Extiéndala {bleed} mm más allá de la costura.',
  'design.clearOfEdges':
    'La ilustración de «{panel}» no llega al sangrado, así que la tela se ve a su alrededor. Para un fondo completo, extiéndala {bleed} mm más allá de la costura.',
  'design.activeContent': 'Se han omitido scripts o animaciones del diseño, que se imprime tal como se ve sin ellos.',
  'design.panelList': '{first}», «{second}',
  'design.linkedFile':
    'Algo de «{panel}» procede de otro archivo, «{file}», y se omite. Incrústelo y vuelva a guardar.',
  'design.pictureFormat': 'Una imagen de «{panel}» tiene el formato {name} y se omite. Incrústela como PNG o JPEG.',
  'design.html': 'El HTML de «{panel}» no se puede imprimir y se omite. Conviértalo en texto normal o en contornos.',
  'design.meshGradient':
    'Un degradado de malla de «{panel}» no se puede imprimir y se omite. Conviértalo en una imagen incrustada o use un degradado lineal o radial.',
  'design.unknownElement':
    'El elemento «{name}» de «{panel}» no se puede imprimir y se omite. Conviértalo en trazados o en una imagen incrustada.',
  'design.unknownStyle':
    'El estilo «{name}» no se puede imprimir, por lo que «{panel}» puede no verse como se dibujó. Quítelo o convierta el objeto en trazados o en una imagen incrustada.',
  'design.missingWeight':
    'La fuente «{font}» de «{panel}» no está disponible para imprimir con el grosor {weight}, por lo que se usa el más cercano. Elija otro grosor o pida que se añada este al catálogo.',
  'design.missingItalic':
    'La fuente «{font}» de «{panel}» no está disponible para imprimir en cursiva. Ponga el texto en redonda o pida que se añada la cursiva al catálogo.',
  'design.missingGlyph':
    'Ninguna fuente disponible para imprimir incluye «{characters}», que necesita un texto de «{panel}». Convierta ese texto en contornos.',
  'design.colourGlyph':
    'Los caracteres en color «{characters}» de «{panel}» no se pueden imprimir como texto. Conviértalos en trazados o en una imagen incrustada.',
  'design.emptyPanels': 'Las piezas «{panel}» están vacías. Dibuje en ellas, salvo que deban quedar en blanco.',
  'design.noPlacements': '«{product}» no tiene un lugar para un logotipo. Añada «placements» en el catálogo.',
  'design.unknownPlacement': '«{product}» no tiene la ubicación «{placement}». Use una de estas: {placements}.',
  'design.placementPanel':
    'La ubicación «{placement}» está en «{panel}», pero el patrón no tiene esa pieza. Corrija el catálogo.',
  'design.badPosition': 'Indique «position» como números en milímetros: x, y y width.',
  'design.badBackground': 'El fondo «{background}» no es un color CSS.',
  'design.emptyLogo': '«{name}» no tiene nada visible en su página.',
  'design.otherFormat':
    '«{name}» tiene el formato {format}. Ábralo en el programa que lo creó y expórtelo como PDF o SVG.',
  'design.convertedInks':
    'Una imagen o una mezcla de tintas planas de «{panel}» se imprime desde RGB y no con sus propias tintas. Si son importantes, use un JPEG CMYK o tintas sin mezclar.',

  'pool.blocked':
    'Esta página no permite workers en segundo plano. Su responsable puede permitirlos con «worker-src blob:» en la Content Security Policy.',
  'pool.blockedByTrustedTypes':
    'Esta página no permite workers en segundo plano. Su responsable puede permitirlos añadiendo «bobbin» a trusted-types, junto con «worker-src blob:», en la Content Security Policy.',
  'pool.scriptMissing':
    'No se ha podido cargar una parte del código de esta página. Compruebe la conexión y vuelva a cargarla.',
  'pool.crashed': 'El worker en segundo plano se ha detenido de forma inesperada: {reason}',
  'pool.ended':
    'El worker en segundo plano se ha detenido antes de terminar, quizá por falta de memoria. Inténtelo de nuevo.',
  'pool.syntaxError': 'El worker en segundo plano no se ha iniciado: su código tiene un error de sintaxis.',
  'pool.neverReady': 'El worker en segundo plano no se ha iniciado. El código de un worker debe llamar a expose().',
  'pool.timeout': 'La operación se ha detenido porque ha tardado más de {seconds} s.',
  'pool.stalled': 'La operación se ha detenido porque no ha avanzado en {seconds} s. Inténtelo de nuevo.',
  'pool.poolClosed': 'El grupo de workers está cerrado.',
  'pool.badSize': 'El tamaño de un grupo de workers debe ser un número entero igual o mayor que 1, no {size}.',
  'pool.badJob':
    'Un grupo de workers necesita una cadena de código empaquetado o una función que no sea vinculada ni nativa.',
  'pool.outerVariable':
    '{message}. Una función se copia como texto en su worker, por lo que no puede usar variables ni importaciones del ámbito exterior. Pase el valor en la entrada o empaquete la tarea con «?inline-worker».',

  'import.column': '«{title}» (columna {letter})',
  'import.untitledColumn': 'la columna {letter}',
  'import.missingColumn': 'No se ha encontrado ninguna columna para {field}.',
  'import.missingColumnLike': 'No se ha encontrado ninguna columna para {field}. ¿Es {column}?',
  'import.rivalColumns': 'Hay más de una columna que podría ser {field}: {columns}. Elija una.',
  'import.sharedColumn': 'Puede que {column} sea {field} u otro campo. Elija cuál.',
  'import.nothingMatches': 'Ninguna columna tiene un nombre parecido a estos: {fields}.',
  'import.unknownHeader':
    'La fila {row} se toma como nombres de columna y no se importa. Si no es así, cambie la fila de encabezado.',
  'import.unusedColumns': 'No se importa: {columns}.',
  'import.unusedColumnsAndMore': 'No se importa: {columns} y {count} más.',
  'import.noRows': 'La hoja no tiene filas que importar.',
  'import.notSheet': 'Indique una sola hoja para importar, como workbook.sheets[0].',
  'import.badLocale': '«{locale}» no es una etiqueta de idioma como «en-GB».',
  'import.noSuchField': '«{option}» menciona «{field}», que no es un campo del esquema.',
  'import.noSuchColumn': '«columns» menciona «{column}», que no es una columna de la hoja.',
  'import.badChecks':
    '«checks» debe ser una lista de funciones, cada una de las cuales devuelva un mensaje, un objeto con un mensaje o nada.',
  'import.checkFailed': 'Una de las comprobaciones propias de esta página ha fallado en la fila {row}: {reason}',
  'import.extraColumn': '{column} no es una de las columnas que se piden. Asígnela o quítela del archivo.',
  'import.columnOrder': 'Las columnas deben ir en este orden: {fields}.',

  'schema.notSchema': 'Esto no es un Table Schema: debe ser un objeto JSON con una lista «fields».',
  'schema.missing': 'Falta «{part}» en el esquema.',
  'schema.empty': 'En el esquema, «{part}» no puede estar vacío.',
  'schema.notObject': 'En el esquema, «{part}» debe ser un objeto, entre llaves.',
  'schema.notList': 'En el esquema, «{part}» debe ser una lista, entre corchetes.',
  'schema.notText': 'En el esquema, «{part}» debe ser texto, entre comillas.',
  'schema.notNumber': 'En el esquema, «{part}» debe ser un número, sin comillas ni unidad.',
  'schema.notFlag': 'En el esquema, «{part}» debe ser true o false, sin comillas.',
  'schema.notCount': 'En el esquema, «{part}» debe ser un número entero igual o mayor que 0.',
  'schema.notMark': 'En el esquema, «{part}» debe ser un solo carácter que no sea un dígito ni un signo.',
  'schema.unsupported': 'En el esquema, «{part}» no se admite ahí: va dentro de «constraints».',
  'schema.unsupportedValue': 'En el esquema, «{part}» es «{value}», que no se admite. Ahí se admite: {known}.',
  'schema.repeated': 'En el esquema, «{part}» repite «{value}». Cada valor debe ser único.',
  'schema.crossed': 'En el esquema, «{part}» es mayor que «{other}», así que ningún valor sería válido.',
  'schema.noSuchField': 'En el esquema, «{part}» menciona «{value}», que no es uno de los campos.',
  'schema.wrongType': 'En el esquema, «{part}» es {value}, que no es claramente del tipo {type}.',
  'schema.badPattern': 'En el esquema, «{part}» no es una expresión regular admitida: {reason}',
  'schema.badDatePattern':
    'En el esquema, «{part}» es «{value}», que no se admite. Escriba un patrón como %d/%m/%Y o %H:%M.',
  'schema.nearMiss':
    'En el esquema, «{part}» parece una errata de «{meant}». Si es una clave propia, empiécela con «x-».',
  'schema.severalTables': 'Este Data Package tiene varias tablas ({names}). Indique el esquema de una.',
  'schema.unchecked':
    'La regla «{part}» del esquema no se puede comprobar aquí, así que no se detectan las filas que la incumplen.',
  'schema.foreignTable': 'La regla «{part}» del esquema remite a otra tabla, «{table}», y no se puede comprobar aquí.',
  'schema.runaway':
    'El patrón del esquema para {field} se ha detenido porque tarda demasiado con «{value}». Cambie ese valor o el patrón.',

  'value.required': 'El campo {field} está vacío.',
  'value.errorCell': 'El campo {field} contiene el error de fórmula {value}.',
  'value.notNumber': '{field}: «{value}» no es un número.',
  'value.notInteger': '{field}: «{value}» no es un número entero.',
  'value.notBoolean': '{field}: «{value}» debe ser «{yes}» o «{no}».',
  'value.notDate': '{field}: «{value}» no es una fecha. Escríbala como {example}.',
  'value.hasTime': '{field}: «{value}» incluye una hora, pero solo se espera una fecha.',
  'value.ambiguousDate': '{field}: en «{value}» podría ir primero el día o el mes.',
  'value.ambiguousNumber': '{field}: en «{value}», el separador podría ser de decimales o de miles.',
  'value.shortened': '{field}: «{value}» parece un número largo abreviado por una hoja de cálculo. Escríbalo completo.',
  'value.tooManyDigits': '{field}: «{value}» tiene más dígitos de los que puede conservar un número.',
  'value.notEmail': '{field}: «{value}» no es una dirección de correo electrónico.',
  'value.notChoice': '{field}: «{value}» no es uno de los valores {choices}.',
  'value.notListed': '{field}: «{value}» no es uno de los {count} valores permitidos.',
  'value.pattern': '{field}: «{value}» no tiene el formato esperado.',
  'value.patternLike': '{field}: «{value}» no tiene el formato esperado, como «{example}».',
  'value.minLength': {
    one: '{field}: «{value}» es demasiado corto. Necesita al menos {count} carácter.',
    other: '{field}: «{value}» es demasiado corto. Necesita al menos {count} caracteres.',
  },
  'value.maxLength': {
    one: '{field}: «{value}» es demasiado largo. Puede tener como máximo {count} carácter.',
    other: '{field}: «{value}» es demasiado largo. Puede tener como máximo {count} caracteres.',
  },
  'value.minimum': '{field}: {value} es demasiado bajo. Debe ser {limit} o más.',
  'value.maximum': '{field}: {value} es demasiado alto. Debe ser {limit} o menos.',
  'value.exclusiveMinimum': '{field}: {value} es demasiado bajo. Debe ser mayor que {limit}.',
  'value.exclusiveMaximum': '{field}: {value} es demasiado alto. Debe ser menor que {limit}.',
  'value.minimumDate': '{field}: la fecha {value} es demasiado temprana. Debe ser {limit} o posterior.',
  'value.maximumDate': '{field}: la fecha {value} es demasiado tardía. Debe ser {limit} o anterior.',
  'value.exclusiveMinimumDate': '{field}: la fecha {value} es demasiado temprana. Debe ser posterior a {limit}.',
  'value.exclusiveMaximumDate': '{field}: la fecha {value} es demasiado tardía. Debe ser anterior a {limit}.',
  'value.repeated': '{field}: «{value}» ya está en la fila {otherRow}.',
  'value.repeatedKey': 'La fila {otherRow} ya tiene los mismos valores en {fields}.',
  'value.notLike': '{field} «{value}» no está escrito como {example}.',
  'value.minItems': '{field} «{value}» tiene muy pocos elementos. Necesita al menos {count}.',
  'value.maxItems': '{field} «{value}» tiene demasiados elementos. Admite como máximo {count}.',
  'value.noTarget': '{field} «{value}» no aparece en {fields}.',

  'sheet.badRows': 'Las filas deben ser una lista de arrays o de registros.',
  'sheet.badOrigin': 'El origen {origin} no es una dirección como "B3", una fila a partir de 0 ni -1.',
  'sheet.badHeaderRow': 'La fila de encabezado debe ser una fila a partir de 0, o -1 si no hay ninguna.',
  'sheet.badSheetName': 'Una hoja necesita un nombre.',
  'sheet.sheetNameTaken': 'Ya hay una hoja llamada «{name}». Elija otro nombre o defina «rename».',
  'sheet.noSuchSheet': 'No hay ninguna hoja llamada «{name}». Las hojas son: {names}.',
  'sheet.tooManyColumns': 'La hoja supera el límite de {limit} columnas.',
  'sheet.badOption': '«{value}» no es un valor válido para «{option}».',

  'read.empty': 'El archivo está vacío. Compruebe que se haya guardado y vuelva a elegirlo.',
  'read.unreadable':
    'No se ha podido abrir el archivo. Puede que sea una carpeta o que se haya movido o modificado. Vuelva a elegirlo.',
  'read.cutOff': 'El archivo está incompleto o dañado. Vuelva a descargarlo o guardarlo.',
  'read.damagedPart': 'El archivo está dañado en su parte «{part}». Vuelva a descargarlo o guardarlo.',
  'read.damaged': 'El archivo está dañado o tiene una parte ilegible. Ábralo y guárdelo de nuevo como .xlsx o CSV.',
  'read.encrypted': 'El archivo está protegido con contraseña. Guarde una copia sin contraseña y elija esa copia.',
  'read.noSheets': 'El libro no tiene ninguna hoja con celdas.',
  'read.notSheet': 'Este archivo no es una hoja de cálculo. Elija un archivo de Excel, OpenDocument, Numbers o CSV.',
  'read.otherKind':
    'Es un archivo {kind}, no una hoja de cálculo. Elija un archivo de Excel, OpenDocument, Numbers o CSV.',
  'read.archive':
    'Es un archivo comprimido, no una hoja de cálculo. Descomprímalo y elija la hoja de cálculo que contiene.',
  'read.webPage':
    'Es una página web (HTML), no una hoja de cálculo. Puede ser una página de inicio de sesión o de error: compruebe la dirección.',
  'read.zipMethod':
    'El archivo está comprimido de una forma que no se puede leer. Ábralo en un programa de hojas de cálculo y vuelva a guardarlo.',
  'read.unclosedQuote':
    'Las comillas que se abren en la línea {line} no se cierran. Ciérrelas o quítelas; también puede que el archivo esté incompleto.',
  'read.strayQuote':
    'Puede que sobren las comillas que se abren en la línea {line}: unen varias líneas en una sola celda. Revíselas.',
  'read.unpackedSize':
    'Al descomprimirse, el archivo supera el límite de {limit} bytes. Divídalo en archivos más pequeños.',
  'read.cells': 'El archivo supera el límite de {limit} celdas. Divídalo en archivos más pequeños.',
  'read.cellLength': 'Una celda supera el límite de {limit} caracteres. Acórtela.',
  'read.nesting':
    'El anidamiento del marcado del archivo supera el límite de {limit} niveles. Vuelva a guardarlo como .xlsx o CSV.',
  'read.formatSize': 'El archivo supera el límite de {limit} bytes para su formato. Guárdelo como .xlsx o CSV.',
  'read.rowSize': 'Una fila supera el límite de {limit} bytes. Compruebe que el archivo sea una tabla.',
  'read.formatRows': 'El archivo supera el límite de {limit} filas para su formato. Guárdelo como CSV.',
  'read.wrongEncoding':
    'Algunos caracteres no son válidos en {encoding} y se muestran como �. Si es un problema, elija otra codificación.',
  'read.ambiguousEncoding':
    'El archivo no indica su codificación. Se ha leído como {encoding} («{sample}»), pero podría ser {other} («{otherSample}»). En ese caso, indique la codificación.',
  'read.ambiguousDelimiter':
    'Las columnas también podrían estar separadas por «{other}». Si no se ven bien, indique el separador.',
  'read.ambiguousDate':
    'En la columna {column}, «{sample}» podría empezar por el día o por el mes, así que las fechas se han dejado como texto. Indique el formato de fechas y números (locale).',
  'read.mixedDates':
    'La columna {column} tiene fechas que empiezan por el día y otras por el mes, así que se han dejado como texto.',
  'read.shortYear':
    'En la columna {column}, «{sample}» tiene un año de dos dígitos, que se ha leído como un año entre 1930 y 2029.',
  'read.ambiguousNumber':
    'En la columna {column}, «{sample}» podría tener decimales o miles, así que los números se han dejado como texto. Indique el formato de fechas y números (locale).',
  'read.assumedDecimals':
    'En la columna {column}, «{sample}» se ha leído como un número decimal. Si son miles, indique el formato de fechas y números (locale).',
  'read.mixedNumbers':
    'La columna {column} mezcla puntos y comas decimales, así que sus números se han dejado como texto.',
  'read.ambiguousHeader':
    'La fila {row} se ha tomado como nombres de columna. Si no es así, indique la fila de encabezado (headerRow).',
  'read.uncalculated':
    'Algunas fórmulas se guardaron sin su resultado, así que sus celdas están vacías. Abra el archivo en un programa de hojas de cálculo y vuelva a guardarlo.',
  'read.unknownCodePage':
    'El texto del archivo usa la página de códigos {codePage}, que no se puede leer. Guárdelo como .xlsx o CSV.',
  'read.memoFields': 'Los campos memo del archivo se guardan en un segundo archivo, así que aquí están vacíos.',
  'read.needsPassword': 'El archivo está protegido con contraseña. Indíquela o guarde una copia sin ella.',
  'read.wrongPassword': 'Esa contraseña no abre el archivo. Compruébela, también las mayúsculas.',
  'read.missingSheet': 'Faltan en el archivo las celdas de la hoja «{name}», así que se omitió.',
  'read.backslashQuote':
    'La línea {line} tiene comillas tras una barra invertida, lo que puede haber movido sus columnas. Revísela.',
  'read.maybeAligned':
    'Las columnas se distinguieron por los espacios entre ellas. Si se ven mal, indique el separador.',

  'write.unknownFormat': '«{name}» no es un formato que se pueda escribir. Elija uno de estos: {names}.',
  'write.badOption': 'La opción «{name}» no puede ser {value}.',
  'write.badData': 'Los datos deben ser un libro, una hoja o una lista de filas o de registros.',
  'write.badSheet': 'Los datos deben ser una sola hoja de un libro.',
  'write.badSheetJS': 'Los datos deben ser un libro de SheetJS, con «SheetNames» y «Sheets».',
  'write.noSheets': 'El libro no tiene ninguna hoja que escribir.',
  'write.noColumns': 'La hoja está vacía, y un archivo {format} necesita al menos una columna.',
  'write.unchecked':
    'No se ha podido releer el archivo {format} para comprobar que contiene todos los valores: {reason}',
  'write.payloadMissing':
    'No se ha podido cargar el módulo que escribe archivos de Numbers. Compruebe la conexión e inténtelo de nuevo.',
  'write.needsPath': 'Para guardar el archivo, indique su «filename».',
  'write.notText': 'Un archivo {format} no es texto, así que no se puede devolver como cadena.',
  'write.tooManyRows':
    'La hoja «{sheet}» tiene {count} filas, pero {format} termina en la fila {limit}. Elija un formato con más capacidad, como csv.',
  'write.tooManyColumns':
    'La hoja «{sheet}» tiene {count} columnas, pero {format} termina en la columna {limit}. Elija un formato con más capacidad, como csv.',
  'write.tooManyCells':
    'La hoja «{sheet}» abarca {count} celdas, más del límite de {limit} para escribir {format}. Elija xlsx en su lugar.',
  'write.failed': 'El libro no se puede escribir como {format}: {reason}. Elija otro formato, como xlsx.',
  'write.sheetsLeftOut': {
    one: 'En {format} no cabe la hoja {names}, así que se ha omitido.',
    other: 'En {format} no caben las hojas {names}, así que se han omitido.',
  },
  'write.sheetRenamed': 'El nombre de hoja «{name}» no es posible en {format}, así que ahora es «{newName}».',
  'write.sheetShown': 'La hoja «{sheet}» no puede seguir oculta en este archivo {format}, así que está visible.',
  'write.columnsShown': 'Las columnas ocultas de la hoja «{sheet}», como {column}, están visibles en {format}.',
  'write.mergesLost': 'Las celdas combinadas de la hoja «{sheet}», como {cell}, son celdas separadas en {format}.',
  'write.formulas': 'No se conservan las fórmulas del archivo original, solo sus resultados.',
  'write.styles': 'No se conservan los estilos del archivo original, como fuentes, colores y bordes.',
  'write.charts': 'No se conservan los gráficos del archivo original.',
  'write.images': 'No se conservan las imágenes del archivo original.',
  'write.comments': 'No se conservan los comentarios del archivo original.',
  'write.links': 'No se conservan los enlaces del archivo original, solo su texto.',
  'write.macros':
    'No se conservan las macros del archivo original. Para conservarlas, escriba xlsm, xlsb o xls con «bookVBA».',
  'write.pivot-tables': 'No se conservan las tablas dinámicas del archivo original, solo los valores que muestran.',
  'write.cell-truncated': 'El texto de {place} supera los {after} caracteres que admite {format} y se ha recortado.',
  'write.characters-lost':
    'El texto de {place} tiene caracteres que {format} no admite: «{before}» ha pasado a ser «{after}».',
  'write.value-changed': 'El valor de {place} no se puede guardar en {format}: «{before}» ha pasado a ser «{after}».',
  'write.value-lost': 'El valor de {place} no se puede guardar en {format}: se ha omitido «{before}».',
  'write.type-changed': 'El valor de {place} no tiene un tipo propio en {format}, así que ahora es el texto «{after}».',
  'write.text-retyped':
    'El texto de {place}, «{before}», no se puede marcar como texto en {format}, así que se leerá como un número, una fecha o algo similar.',
  'write.date-out-of-range':
    'La fecha de {place}, {before}, está fuera de los años 1900 a 9999 que Excel puede mostrar.',
  'write.formula-guarded':
    'El texto de {place} podría ejecutarse como fórmula, así que se le ha antepuesto un apóstrofo: {before}',
  'write.place': { one: 'la celda {cell} de «{sheet}»', other: 'la celda {cell} de «{sheet}» (la primera de {count})' },
  'write.sheetListed': 'La hoja «{sheet}» sigue oculta, pero en {format} cualquiera puede mostrarla desde el menú.',
  'write.rowsShown': 'Las filas ocultas de la hoja «{sheet}», como la fila {row}, son visibles en {format}.',
  'write.formatMended': 'El formato de número «{before}» no es válido, así que ahora es «{after}».',
  'write.mergesOverlap':
    'En la hoja «{sheet}», las celdas combinadas en {cell} se solapan con otras, así que quedan separadas.',
  'write.validation': 'No se conservan las listas desplegables ni otras reglas de entrada del archivo original.',
  'write.protection': 'No se conserva la protección del archivo original: cualquiera puede abrir y cambiar el nuevo.',
  'write.conditional-formats': 'No se conservan los formatos condicionales del archivo original.',
  'write.filters': 'No se conservan los filtros ni las tablas del archivo original, solo sus celdas.',
  'write.names': 'No se conservan los rangos con nombre del archivo original.',

  'svg.unnamed': 'archivo',
  'svg.empty': '«{name}» está vacío.',
  'svg.webPage':
    '«{name}» es una página web (HTML), no un SVG. Puede ser una página de inicio de sesión o de error: compruebe la dirección.',
  'svg.notSvg': '«{name}» no es un archivo SVG.',
  'svg.cutOff': '«{name}» está incompleto: termina antes que el dibujo. Vuelva a guardarlo o copiarlo.',
  'svg.malformed': '«{name}» está dañado en la línea {line} ({reason}). Vuelva a guardarlo desde el editor.',
  'svg.badGzip': '«{name}» es un archivo comprimido dañado o incompleto. Vuelva a guardarlo o copiarlo.',
  'svg.badEncoding': '«{name}» no se puede leer como texto {encoding}. Vuelva a guardarlo como UTF-8.',
  'svg.unpackedLimit': 'Al descomprimirse, «{name}» supera el límite de {limit} bytes.',
  'svg.entityLimit': 'Al expandirse, las entidades XML de «{name}» superan el límite de {limit} caracteres.',
  'svg.entityDepthLimit': 'El anidamiento de las entidades XML de «{name}» supera el límite de {limit} niveles.',
  'svg.depthLimit':
    'El anidamiento de los elementos de «{name}» supera el límite de {limit} niveles. Desagrupe algunos.',
  'svg.elementLimit': '«{name}» supera el límite de {limit} elementos. Simplifique el dibujo.',
  'svg.copyLimit':
    'Con sus clones (<use>), máscaras y motivos, el dibujo supera el límite de {limit} elementos. Simplifíquelo.',
  'svg.chainLimit':
    'Hay clones (<use>) u otras referencias del dibujo que forman un bucle o una cadena que supera el límite de {limit}. Desvincúlelos.',
  'svg.ruleLimit':
    'Las hojas de estilo del dibujo superan el límite de {limit} selectores. Guárdelo con estilos en línea.',
  'svg.nestingLimit':
    'Las reglas CSS del dibujo tienen demasiados niveles de anidación. Guárdelo con estilos en línea.',

  'template.noSource': 'Indique «catalog», o bien «src» con «product».',
  'template.noProduct': 'Indique también «product»: el id del producto para el que se creará la plantilla.',
  'template.badSelector': 'El selector «{selector}» de «{field}» no es CSS válido.',
  'template.removesAll': 'El selector «{selector}» de «remove» selecciona todo el dibujo.',
  'template.noOutline': 'El selector «{selector}» de la pieza «{panel}» no coincide con ningún contorno de «{name}».',
  'template.flatOutline':
    'El contorno de la pieza «{panel}» de «{name}» no encierra ninguna superficie. Debe ser una forma cerrada.',
  'template.nothingRemoved':
    'Nada en el patrón coincide con «{selector}» de «remove». Compruebe que no queden marcas de fábrica.',
  'template.linkedFile': 'El patrón enlaza a «{address}», que no forma parte de la plantilla. Incrústelo en el patrón.',
  'template.title': '{product}, talla {size}',
  'template.artworkLayer': 'Ilustración',
  'template.guidesLayer': 'Guías',
  'template.instructionsLayer': 'Instrucciones',
  'template.codeLayer': 'Código de producto',
  'template.patternLayer': 'Patrón',
  'template.draw':
    'Dibuje en la capa «Ilustración». La línea rosa es la costura: mantenga los nombres y logotipos bien dentro de ella.',
  'template.fillBleed': 'Extienda los fondos hasta la línea azul discontinua, {bleed} mm más allá de la costura.',
  'template.embed': 'Incruste las imágenes a {dpi} ppp o más y convierta el texto en contornos.',
  'template.placeholders':
    'Para el nombre o el número de cada jugador, escriba una columna de la lista de jugadores como texto editable: {example}.',
  'template.keepCodes': 'Deje los dos códigos cuadrados en su sitio y guarde la página completa como SVG.',
  'template.fillCut': 'La tela se corta por la línea azul continua. Extienda los fondos {bleed} mm más allá.',
  'template.badFormat': 'Una plantilla no puede ser «{format}». Use svg o pdf.',

  'catalog.notCatalog': 'Esto no es un catálogo: debe ser un objeto JSON con una lista «products».',
  'catalog.version': 'El catálogo indica «version» {version}, pero esta edición de Bobbin lee las versiones 1 y 2.',
  'catalog.missing': 'Falta «{field}» en el catálogo.',
  'catalog.empty': 'En el catálogo, «{field}» no puede estar vacío.',
  'catalog.blankName': 'En el catálogo, cada entrada de «{field}» necesita un nombre.',
  'catalog.notObject': 'En el catálogo, «{field}» debe ser un objeto, entre llaves.',
  'catalog.notList': 'En el catálogo, «{field}» debe ser una lista, entre corchetes.',
  'catalog.notText': 'En el catálogo, «{field}» debe ser texto, entre comillas.',
  'catalog.notNumber': 'En el catálogo, «{field}» debe ser un número, sin comillas ni unidad.',
  'catalog.negative': 'En el catálogo, «{field}» no puede ser negativo.',
  'catalog.notPoint': 'En el catálogo, «{field}» debe ser un par de números: x e y.',
  'catalog.notMesh':
    'En el catálogo, «{field}» debe tener al menos dos filas de al menos dos puntos, todas de la misma longitud.',
  'catalog.repeated': 'En el catálogo, «{field}» repite «{value}». Cada valor debe ser único.',
  'catalog.misspelt': 'El catálogo tiene el campo desconocido «{field}». ¿Debería ser «{meant}»?',
  'catalog.noSuchPanel': 'En el catálogo, «{field}» no es una de las piezas del producto: {panels}.',
  'catalog.noSuchProduct': 'El catálogo no tiene el producto «{product}». Tiene: {products}.',
  'catalog.noSuchSize': '«{product}» no tiene la talla «{size}». Tiene: {sizes}.',
  'catalog.needsVersion2':
    'En el catálogo, «{field}» debe ser un selector, salvo que el catálogo indique «version»: 2.',
  'catalog.notPositive': 'En el catálogo, «{field}» debe ser mayor que 0.',
  'catalog.notBoolean': 'En el catálogo, «{field}» debe ser true o false, sin comillas.',
  'catalog.notOneOf': 'En el catálogo, «{field}» debe ser uno de estos valores: {choices}.',
  'catalog.notSize': 'En el catálogo, «{field}» no es una de las tallas del producto: {sizes}.',
  'catalog.notRgb': 'En el catálogo, «{field}» debe ser un color como #c8102e.',
  'catalog.notCmyk': 'En el catálogo, «{field}» debe tener cuatro porcentajes: cian, magenta, amarillo y negro.',

  'rows.hiddenKept': {
    one: 'La fila {rows} está oculta o filtrada en el archivo, y se incluye.',
    other: '{count} filas están ocultas o filtradas en el archivo, y se incluyen: {rows}.',
  },
  'rows.hiddenSkipped': {
    one: 'La fila {rows} está oculta o filtrada en el archivo, y se omitió.',
    other: '{count} filas están ocultas o filtradas en el archivo, y se omitieron: {rows}.',
  },
  'rows.skipped': {
    one: 'La fila {rows} es un total, una nota o un título, y se omitió.',
    other: '{count} filas son totales, notas o títulos, y se omitieron: {rows}.',
  },
  'rows.doubtful': {
    one: 'La fila {rows} puede ser un total, una nota o un título, pero se incluye. Revísela.',
    other: '{count} filas pueden ser totales, notas o títulos, pero se incluyen. Revise: {rows}.',
  },

  'pattern.cutInsideSeam':
    'La línea de corte del panel «{panel}» de «{name}» no rodea su costura. Revise «cut» y «seam».',
  'pattern.noFoldEdge':
    'El panel «{panel}» de «{name}» no tiene un borde recto por el que desdoblarlo. Revise «fold» y «turn».',
  'pattern.bleedsOverlap':
    'En «{name}», los sangrados de «{panel}» y «{other}» se solapan y uno se imprime sobre el otro. Un catálogo de versión 2 los separa.',
  'pattern.bleedOffPage':
    'En «{name}», el sangrado de {panels} se sale de la página. Un catálogo de versión 2 le hace sitio.',
  'pattern.onePanel':
    '«{name}» parece tener {count} piezas donde el catálogo solo tiene el panel «{panel}». Nombre cada una en «panels».',
  'pattern.turned':
    'La pieza «{panel}» parece girada {degrees}° en la talla {size}, y su diseño también lo estaría. Indique «turn» en el catálogo.',
  'pattern.noPieces': '«{name}» no tiene piezas de patrón. Expórtelo como DXF AAMA o ASTM.',
  'pattern.noSuchPiece': '«{name}» no tiene la pieza «{piece}» en la talla {size}. Tiene: {pieces}.',
  'pattern.noSuchSize': '«{name}» no tiene la talla «{size}». Tiene: {sizes}.',
  'pattern.noSuchGrade':
    '«{name}» no tiene la talla «{size}». Tiene: {sizes}. Las reglas de escalado de un archivo .rul no se aplican: exporte todas las tallas escaladas.',
  'pattern.gradeRules':
    '«{name}» solo contiene la talla {size}. Las reglas de escalado de un archivo .rul no se aplican: exporte las demás tallas escaladas.',
  'pattern.openCutLine':
    'La línea de corte de la pieza «{piece}» de «{name}» no está cerrada. Vuelva a exportar la pieza.',
  'pattern.oddUnits':
    'La pieza más grande de «{name}» mide {length} mm, así que sus unidades pueden ser erróneas. Indique «unit» en el producto: mm, cm o in.',
  'pattern.noUnits':
    '«{name}» no indica unidades y se lee como {unit}. Si no es así, indique «unit» en el producto: mm, cm o in.',
  'pattern.halfPair':
    'La pieza «{piece}» de «{name}» se corta {count} veces, pero la usan menos paneles. Añada un panel con «mirror».',

  'password.label': 'Contraseña',
  'password.open': 'Abrir',

  'pdf.damaged': '«{name}» es un PDF dañado o incompleto. Vuelva a guardarlo.',
  'pdf.password': '«{name}» es un PDF con contraseña. Vuelva a exportarlo sin ella.',
  'pdf.noContent':
    '«{name}» es un archivo de Illustrator guardado sin contenido PDF. Vuelva a guardarlo con «Crear archivo compatible con PDF» o expórtelo como PDF.',
  'pdf.nestingLimit':
    'Los grupos o recortes del PDF superan el límite de {limit} niveles de anidación. Desagrupe algunos.',
  'pdf.sizeLimit': 'El PDF supera el límite de {limit} formas. Simplifique el dibujo.',
} satisfies Wording['patterns'];
