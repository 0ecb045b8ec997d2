import { BobbinError } from '../../../common/errors.js';
import { asciiText } from '../../../codecs/byte-file.js';
import { say } from './phrases.js';

/** The formats that the lazily loaded worker reads. `cfb` is the container of .xls, and of other Office files. */
export type OtherFormat =
  | 'cfb'
  | 'biff'
  | 'xlsb'
  | 'ods'
  | 'numbers'
  | 'fods'
  | 'xlml'
  | 'html'
  | 'mhtml'
  | 'sylk'
  | 'dif'
  | 'dbf'
  | 'lotus'
  | 'rtf'
  | 'eth'
  | 'prn';

/* eslint-disable no-control-regex -- signatures are bytes */
const BINARY_FORMATS: [OtherFormat | 'zip', RegExp][] = [
  ['zip', /^PK(\x03\x04|\x05\x06|\x07\x08|00PK)/],
  ['cfb', /^\xd0\xcf\x11\xe0/],
  ['biff', /^\x09[\0\x02\x04\x08][\x04\x06\x08\x10]\0/],
  ['lotus', /^(\0\0[\x02\x1a]\0|\xff\0\x02\0\x04\x04|\x01\0\x01\0\x06\0QPW9)/],
  ['dbf', /^[\x02-\x05\x30-\x32\x83\x8b\x8c\xf5][^][\0-\x0c][\0-\x1f][^]{3}\0[^]{4}\0\0/],
];

const OTHER_KINDS: [string, RegExp][] = [
  ['PDF', /^\s*%PDF-/],
  ['PNG', /^\x89PNG/],
  ['JPEG', /^\xff\xd8\xff/],
  ['GIF', /^GIF8[79]a/],
  ['WebP', /^RIFF[^]{4}WEBP/],
  ['TIFF', /^(II\*\0|MM\0\*)/],
  ['PostScript', /^%!PS/],
  ['SQLite', /^SQLite format 3\0/],
];
const ARCHIVE = /^(\x1f\x8b|7z\xbc\xaf|Rar!\x1a|\xfd7zXZ|BZh\d1AY)/;
const CONTROL = /[\0-\x08\x0e-\x19\x1c]/g;
/* eslint-enable no-control-regex */

const TEXT_FORMATS: [OtherFormat, RegExp][] = [
  // A CSV file whose first header is `ID` starts much like SYLK, whose lines are records of known types.
  ['sylk', /^ID(;P[^\r\n]*)?[\r\n]+(P;[PEF]|B;[YX]\d|[CF];[A-Z][^\r\n]*\d|O;[A-Z]|E\s*$)/],
  ['dif', /^TABLE\r?\n0,1\r?\n/],
  ['eth', /^socialcalc:version:/],
  ['rtf', /^\{\\rtf/],
  ['mhtml', /^MIME-Version:[^]*multipart\/related/i],
];
/** A document's usual start; any tag, if an end tag follows; or a table after a few words. */
const MARKUP =
  /^\s*<(\?xml|!--|!doctype|(html|head|body|meta|style|script|svg)[\s/>]|\w[^]*<\/|[\w:.-]+\s+xmlns)|^\s*(?!\s)[^\r\n,;\t"]*<table[\s>]/i;
const JSON_START =
  /^\s*(\[\s*)*\{\s*("[^"\n]*"\s*:|\}\s*\]?\s*$)|^\s*\[\s*(\[\s*["\d-]|\]\s*$|("[^"\n]*"|[\d.]+)\s*,[^]*\]\s*$)/;
/** Text has next to no control characters; random bytes have eight in a hundred. */
const MAX_CONTROL_SHARE = 0.02;

export function otherKind(kind: string): BobbinError {
  return new BobbinError('unsupported-format', say('otherKind', { kind }));
}

export function notSheet(): BobbinError {
  return new BobbinError('unsupported-format', say('notSheet'));
}

/** The format that a file's first bytes show, or `undefined` where it may be text. */
export function binaryFormat(head: Uint8Array): OtherFormat | 'zip' | undefined {
  const start = asciiText(head, 0, Math.min(head.length, 32));
  const kind = OTHER_KINDS.find(([, signature]) => signature.test(start));
  if (kind) throw otherKind(kind[0]);
  if (ARCHIVE.test(start)) throw new BobbinError('unsupported-format', say('archive'));
  // eslint-disable-next-line no-control-regex -- a zip, cut off inside its signature
  if (/^PK\x03?$/.test(start)) return 'zip';
  return BINARY_FORMATS.find(([, signature]) => signature.test(start))?.[0];
}

/** The format that a file's first characters show, or `undefined` for delimited text. */
export function textFormat(text: string): OtherFormat | undefined {
  const content = text.replace(/\0{1,4096}$/, '');
  const controls = content.match(CONTROL)?.length ?? 0;
  if (controls > Math.max(1, content.length * MAX_CONTROL_SHARE) || !content) throw notSheet();
  const format = TEXT_FORMATS.find(([, signature]) => signature.test(text))?.[0];
  if (format) return format;
  if (JSON_START.test(text)) throw otherKind('JSON');
  if (!MARKUP.test(text)) return undefined;
  const root = /<(?![?!])(?:[\w.-]+:)?([\w.-]+)/.exec(text.replace(/<!--[^]*?(-->|$)/g, ''))?.[1];
  if (root === 'Workbook') return 'xlml';
  if (root === 'document' && text.includes('opendocument')) return 'fods';
  if (root === 'svg') throw otherKind('SVG');
  if (/^\s*<\?xml/.test(text) && !/^(html|table)$/i.test(root ?? '')) throw otherKind('XML');
  return 'html';
}
