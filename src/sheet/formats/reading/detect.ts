import { asciiText } from '../../../codecs/byte-file.js';
import { decode, UTF8 } from '../../../codecs/encodings/decode.js';
import type { Limits } from '../../../codecs/errors.js';
import { ZipReader } from '../../../codecs/zip/reader.js';
import { BobbinError } from '../../../common/errors.js';
import { type Format, FORMAT_NAMES, FORMATS } from '../formats.js';
import type { Settings } from './options.js';
import { findMainPart } from './package.js';
import { say } from './phrases.js';

/** How a format's files are told from others. A file's name or MIME type never counts. */
export interface Recogniser {
  /** Matches the first 32 bytes, each taken as one character. */
  bytes?: RegExp;
  zip?: (contents: ZipContents) => boolean;
  /** For text that has a signature. */
  text?: (sample: TextSample) => boolean;
  /** For text that has none. It is asked only where no format's `text` matched. */
  guess?: (sample: TextSample, settings: Settings) => boolean;
}

interface ZipContents {
  has: (name: RegExp) => boolean;
  /** The path of an Office package's main part. */
  mainPart?: string;
  /** What an OpenDocument package says that it is. */
  mimetype?: string;
}

interface TextSample {
  text: string;
  /** The name of the first element, without its prefix, where the text is markup. */
  root?: string;
}

const MAX_MIMETYPE_BYTES = 256;
/* eslint-disable no-control-regex -- signatures are bytes */
/** It may be cut off inside its signature. */
const ZIP = /^PK(\x03\x04|\x05\x06|\x07\x08|00PK|\x03?$)/;
const OTHER_KINDS: [string, RegExp][] = [
  ['PDF', /^\s*%PDF-/],
  ['PNG', /^\x89PNG/],
  ['JPEG', /^\xff\xd8\xff/],
  ['GIF', /^GIF8[79]a/],
  ['WebP', /^RIFF[^]{4}WEBP/],
  ['TIFF', /^(II\*\0|MM\0\*)/],
  ['BMP', /^BM[^]{4}\0\0\0\0/],
  ['ICO', /^\0\0[\x01\x02]\0[\x01-\x20]\0/],
  ['HEIF', /^\0\0\0[^]ftyp(hei|mif|avi)/],
  ['MP4', /^\0\0\0[^]ftyp/],
  ['Photoshop', /^8BPS\0/],
  ['Netpbm', /^P[1-6]\s+(#|\d+\s+\d+\s)|^P7\sWIDTH/],
  ['XPM', /^(\/\* XPM \*\/|#define \S+_width)/],
  ['PostScript', /^%!PS/],
  ['SQLite', /^SQLite format 3\0/],
];
const ARCHIVE = /^(\x1f\x8b|7z\xbc\xaf|Rar!\x1a|\xfd7zXZ|BZh\d1AY)/;
const CONTROL = /[\0-\x08\x0e-\x19\x1c\uffff]/g;
/* eslint-enable no-control-regex */

/** A document's usual start; any tag, if an end tag follows; or a table after a few words. */
const MARKUP =
  /^\s*<(\?xml|!--|!doctype|(html|head|body|meta|style|script|svg)[\s/>]|\w[^]*<\/|[\w:.-]+\s+xmlns)|^\s*(?!\s)[^\r\n,;\t"]*<table[\s>]/i;
const DOCUMENT_START = /^\s*<(\?xml|!doctype|html|head|body|table[^>]*>\s*<(?![^]*<\/table>"?[,;\t|]))/i;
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

function claimant(claims: (recogniser: Recogniser) => boolean | undefined): Format | undefined {
  return FORMAT_NAMES.find((name) => claims(FORMATS[name].recognise ?? {}));
}

/** The format that a file's first bytes show, or `undefined` where it may be text. */
export function binaryFormat(head: Uint8Array): Format | 'zip' | undefined {
  const start = asciiText(head, 0, Math.min(head.length, 32));
  const kind = OTHER_KINDS.find(([, signature]) => signature.test(start));
  if (kind) throw otherKind(kind[0]);
  if (ARCHIVE.test(start)) throw new BobbinError('unsupported-format', say('archive'));
  return ZIP.test(start) ? 'zip' : claimant(({ bytes }) => bytes?.test(start));
}

export async function zippedFormat(zip: ZipReader, limits: Limits): Promise<Format> {
  const has = (pattern: RegExp): boolean => zip.entries.some(({ name }) => pattern.test(name));
  if (has(/^word\/document\d*\.xml$/i)) throw otherKind('Word');
  if (has(/^ppt\/presentation\.xml$/i)) throw otherKind('PowerPoint');
  const mainPart = (await findMainPart(zip, limits))?.path;
  const entry = zip.find('mimetype');
  const mimetype = entry && entry.size < MAX_MIMETYPE_BYTES ? decode(await zip.read(entry), UTF8) : undefined;
  const format = claimant(({ zip }) => zip?.({ has, mainPart, mimetype }));
  if (format) return format;
  throw mimetype ? notSheet() : new BobbinError('unsupported-format', say('archive'));
}

/** A table's first cell may be `<b>Name</b>`. Then a separator follows it, or lines with no tag do. */
function isMarkup(text: string): boolean {
  if (!MARKUP.test(text)) return false;
  if (DOCUMENT_START.test(text) || /xmlns|^\s*<t[rdh][\s>]/im.test(text)) return true;
  const [first = '', ...others] = text
    .slice(0, 4096)
    .trim()
    .split(/[\r\n]+/);
  const outside = first.replace(/<(\w+)[^>]*>.*?<\/\1>/g, '');
  if (/^\s*[,;\t|]/.test(outside) || (/[,;\t|]/.test(outside) && !outside.includes('<'))) return false;
  const areAllTagged = others.filter((line) => !line.includes('<')).length * 2 <= others.length;
  // A web page has more than the tags that style a cell's text.
  const hasBlocks = /<(?!\/|(a|b|i|u|em|strong|span|font|br|img|su[bp])\b)/i.test(text);
  return (hasBlocks || others.length === 0) && (/<\w/.test(outside) || /<table|^<!--/i.test(text) || areAllTagged);
}

/** The format that a file's first characters show. Text that no format claims is delimited text. */
export function textFormat(text: string, settings: Settings): Format {
  const content = text.replace(/\0{1,4096}$/, '');
  // An export may have a zero byte for each empty field.
  const controls = content.replace(/(?<=^|[,;\t|\n])\0(?=[,;\t|\r\n])/g, '').match(CONTROL)?.length ?? 0;
  if (controls > Math.max(1, content.length * MAX_CONTROL_SHARE) || !content) throw notSheet();
  const root = isMarkup(text)
    ? (/<(?![?!])(?:[\w.-]+:)?([\w.-]+)/.exec(text.replace(/<!--[^]*?(-->|$)/g, ''))?.[1] ?? '')
    : undefined;
  const format = claimant((recogniser) => recogniser.text?.({ text, root }));
  if (format) return format;
  if (JSON_START.test(text)) throw otherKind('JSON');
  if (root === 'svg') throw otherKind('SVG');
  if (/^\s*<\?xml/.test(text) && !/^(html|table)$/i.test(root ?? '')) throw otherKind('XML');
  return claimant(({ guess }) => guess?.({ text, root }, settings)) ?? 'csv';
}
