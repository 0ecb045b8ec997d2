import { ParseSpeeds, PDFDocument } from '@cantoo/pdf-lib';
import { binaryString, joinBytes } from '../../../codecs/bytes.js';
import { BobbinError, messageOf } from '../../../common/errors.js';
import type { Drawing } from '../../drawing/drawing.js';
import { type Box, intersection } from '../../geometry/box.js';
import { multiply, rotation, transformBox, translation } from '../../geometry/matrix.js';
import { PictureReader } from '../../raster/picture-reader.js';
import { MM_PER_INCH } from '../../svg/css/length.js';
import { squeeze } from '../../svg/document/dom.js';
import type { Bytes, NamedBytes } from '../../svg/document/load-bytes.js';
import { checkCost } from '../../svg/read/svg-reader.js';
import { HarfBuzz } from '../../text/harfbuzz.js';
import { dictionariesIn, type Dictionary, plainValue } from './dictionary.js';
import { initialState } from './graphics-state.js';
import { Interpreter, type PdfFileContext } from './interpreter.js';
import { say } from './phrases.js';
import { keepPlaceholdersLive } from './shown-text.js';

/** Of a longer file, only these are looked at. */
const MAX_PAGES = 20;
const MM_PER_POINT = MM_PER_INCH / 72;
const LETTER_PAPER: Box = { x: 0, y: 0, width: 612, height: 792 };

/** Each page of a PDF or an Illustrator file as a drawing, in points. HarfBuzz is asked for only where a font is embedded. */
export async function readPdf(
  { name, bytes }: NamedBytes,
  loadShaper: () => Promise<WebAssembly.Module>,
): Promise<Drawing[]> {
  try {
    // pdf-lib makes what it can of a file that is cut off.
    if (!binaryString(bytes.subarray(-2048)).includes('%%EOF')) throw new Error('The file has no end');
    const document = await openDocument(bytes, name);
    let harfBuzz: Promise<HarfBuzz> | undefined;
    const file: PdfFileContext = {
      pictures: new PictureReader(),
      harfBuzz: () => (harfBuzz ??= loadShaper().then((wasm) => HarfBuzz.start(wasm))),
      isHidden: hiddenLayers(plainValue(document.context, document.catalog) as Dictionary),
      known: new Map(),
      page: LETTER_PAPER,
      shown: [],
      operations: 0,
      nodes: 0,
    };
    const drawings: Drawing[] = [];
    for (const { node } of document.getPages().slice(0, MAX_PAGES)) {
      drawings.push(await readPage(plainValue(document.context, node) as Dictionary, file));
      if (/savedwithoutPDFContent/i.test(squeeze(file.shown.map(({ text }) => text).join(''))))
        throw new BobbinError('unsupported-format', say('noContent', { name }));
    }
    if (drawings.length === 0) throw new Error('The file has no page');
    return drawings;
  } catch (cause) {
    throw cause instanceof BobbinError ? cause : new BobbinError('corrupt', say('damaged', { name }), { cause });
  }
}

async function openDocument(bytes: Bytes, name: NamedBytes['name']): Promise<PDFDocument> {
  try {
    // A file that is only protected against editing opens with the empty password.
    return await PDFDocument.load(bytes, {
      password: '',
      updateMetadata: false,
      parseSpeed: ParseSpeeds.Fastest,
      throwOnInvalidObject: false,
    });
  } catch (cause) {
    throw /password|encrypt/i.test(messageOf(cause))
      ? new BobbinError('encrypted', say('password', { name }), { cause })
      : cause;
  }
}

/** ISO 32000-1, section 8.11. */
function hiddenLayers(catalog: Dictionary): PdfFileContext['isHidden'] {
  const settings = catalog.dictionary('OCProperties')?.dictionary('D');
  const [on, off] = [dictionariesIn(settings?.get('ON')), dictionariesIn(settings?.get('OFF'))];
  const isOn = (layer: Dictionary): boolean =>
    (settings?.name('BaseState') === 'OFF' ? on.includes(layer) : !off.includes(layer)) &&
    layer.dictionary('Usage')?.dictionary('Print')?.name('PrintState') !== 'OFF';
  return (entries) => {
    if (!entries) return false;
    const layers = entries.name('Type') === 'OCMD' ? dictionariesIn(entries.get('OCGs')) : [entries];
    const policy = entries.name('P') ?? 'AnyOn';
    const fits = (layer: Dictionary): boolean => isOn(layer) === policy.endsWith('On');
    return layers.length > 0 && !(policy.startsWith('All') ? layers.every(fits) : layers.some(fits));
  };
}

async function readPage(page: Dictionary, file: PdfFileContext): Promise<Drawing> {
  const lineage = new Set([page]);
  for (const each of lineage) lineage.add(each.dictionary('Parent') ?? each);
  const holder = (key: string): Dictionary => [...lineage].find((each) => each.get(key) !== undefined) ?? page;
  const paper = holder('MediaBox').box('MediaBox') ?? LETTER_PAPER;
  const turned = multiply(rotation(holder('Rotate').number('Rotate') ?? 0), [1, 0, 0, -1, 0, 0]);
  const { x, y, width, height } = transformBox(
    turned,
    intersection(paper, holder('CropBox').box('CropBox') ?? paper) ?? paper,
  );
  [file.page, file.shown] = [{ x: 0, y: 0, width, height }, []];
  const content = joinBytes(
    dictionariesIn(page.get('Contents')).flatMap((stream) => [stream.bytes(), Uint8Array.of(0x0a)]),
  );
  const state = initialState(multiply(translation(-x, -y), turned));
  const children = await new Interpreter(file, holder('Resources').dictionary('Resources') ?? page, state).run(content);
  keepPlaceholdersLive(file.shown);
  checkCost(children);
  return { page: file.page, mmPerUnit: MM_PER_POINT * (page.number('UserUnit') ?? 1), children, fonts: [] };
}
