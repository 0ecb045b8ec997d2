import { ByteFile } from '../../../codecs/byte-file.js';
import { binaryString } from '../../../codecs/bytes.js';
import { decodeCodePage } from '../../../codecs/encodings/code-pages.js';
import { cutOff, tooLarge } from '../../../codecs/errors.js';
import type { WorkbookData } from '../../model/sheet-data.js';
import { otherKind } from '../reading/detect.js';
import type { Settings } from '../reading/options.js';
import { TableBuilder } from '../reading/table-builder.js';

const TOKEN = /\\([a-zA-Z]+)(-?\d+)? ?|((?:\\'[\da-fA-F]{2})+)|\\([^])|([{}])|[\r\n]+|([^\\{}\r\n]+)/g;
const UNSEEN = /^(fonttbl|colortbl|stylesheet|info|pict|object|header|footer|fldinst)$/;
const CHARACTERS = new Map(
  Object.entries({
    par: '\n',
    line: '\n',
    tab: '\t',
    emdash: '—',
    endash: '–',
    lquote: '‘',
    rquote: '’',
    ldblquote: '“',
    rdblquote: '”',
    bullet: '•',
  }),
);
const SYMBOLS: Record<string, string> = { '~': '\u00a0', _: '-', '-': '', '\n': '\n', '\r': '\n' };

const fromHex = (_: string, code: string): string => String.fromCharCode(parseInt(code, 16));

/** The rows of a document's tables. Not SheetJS, which knows no escapes and so loses all text beyond ASCII. */
export async function readRtf(file: ByteFile, settings: Settings): Promise<WorkbookData> {
  const rtf = binaryString(await file.read());
  const table = new TableBuilder(settings);
  const outer: { unseen: boolean; fallbackLength: number }[] = [];
  let group = { unseen: false, fallbackLength: 1 };
  let [row, column, codePage, toSkip, text] = [0, 0, 1252, 0, ''];
  /** A `\u` character is followed by a stand-in for older readers. */
  const afterFallback = (characters: string, width = 1): string => {
    const skipped = Math.min(toSkip, characters.length / width);
    toSkip -= skipped;
    return characters.slice(skipped * width);
  };
  for (const [, word, number, hex, symbol, brace, plain] of rtf.matchAll(TOKEN)) {
    if (brace === '{' && outer.push({ ...group }) > settings.limits.nesting) throw tooLarge(settings.limits, 'nesting');
    if (brace === '}') group = outer.pop() ?? group;
    if (brace ?? word) toSkip = 0;
    if (symbol === '*' || UNSEEN.test(word ?? '')) group.unseen = true;
    if (group.unseen) continue;
    if (plain) text += decodeCodePage(codePage, afterFallback(plain));
    else if (hex) text += decodeCodePage(codePage, afterFallback(hex, 4).replace(/\\'(..)/g, fromHex));
    else if (symbol) text += afterFallback(SYMBOLS[symbol] ?? symbol);
    else if (word === 'u') [text, toSkip] = [text + String.fromCharCode(Number(number)), group.fallbackLength];
    else if (word === 'uc') group.fallbackLength = Number(number) || 0;
    else if (word === 'ansicpg') codePage = Number(number) || codePage;
    else if (word === 'trowd' && column === 0) text = '';
    else if (word === 'row') [row, column, text] = [row + 1, 0, ''];
    else if (word === 'cell') {
      table.addField(row, column++, text);
      text = '';
    } else text += CHARACTERS.get(word ?? '') ?? '';
  }
  if (outer.length > 0) throw cutOff();
  if (row === 0 && text.trim()) throw otherKind('RTF');
  return table.workbook('rtf');
}
