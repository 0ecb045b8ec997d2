import { strToU8, zipSync } from 'fflate';

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const RELATED = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

export const utf8 = strToU8;

export function zipOf(parts, level = 6) {
  const entries = Object.entries(parts).map(([name, part]) => [name, typeof part === 'string' ? utf8(part) : part]);
  return zipSync(Object.fromEntries(entries), { level, mtime: '2025-01-01' });
}

const relationships = (targets) =>
  `<Relationships>${Object.entries(targets)
    .map(([type, target]) => `<Relationship Id="${type}" Type="${RELATED}/${type}" Target="${target}"/>`)
    .join('')}</Relationships>`;

/** The parts of a workbook of one sheet. `rows` and `strings` are XML; style 1 is a date's. */
export function xlsxParts({ rows, strings = '', before = '', after = '' }) {
  return {
    '_rels/.rels': relationships({ officeDocument: 'xl/workbook.xml' }),
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATED}"><sheets><sheet name="Data" r:id="worksheet"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships({
      worksheet: 'sheet.xml',
      styles: 'styles.xml',
      sharedStrings: 'strings.xml',
    }),
    'xl/styles.xml': `<styleSheet xmlns="${MAIN}"><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
    'xl/strings.xml': `<sst xmlns="${MAIN}">${strings}</sst>`,
    'xl/sheet.xml': `<worksheet xmlns="${MAIN}">${before}<sheetData>${rows}</sheetData>${after}</worksheet>`,
  };
}

export function xlsxOf(content) {
  return zipOf(xlsxParts(content));
}

const codeTables = new Map();

/** Text in any encoding that `TextDecoder` knows, by turning that round. */
export function encode(text, encoding) {
  if (encoding === 'utf-8') return Buffer.from(text);
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  if (!codeTables.has(encoding)) codeTables.set(encoding, codeTable(encoding));
  const table = codeTables.get(encoding);
  return Buffer.from(
    [...text].flatMap((character) => (character < '\x7f' ? character.charCodeAt(0) : table.get(character))),
  );
}

function codeTable(encoding) {
  const decoder = new TextDecoder(encoding);
  const table = new Map();
  const add = (...bytes) => {
    const character = decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
    if (!table.has(character)) table.set(character, bytes);
    return character;
  };
  for (let lead = 0x80; lead <= 0xff; lead++) {
    if (add(lead) === '\ufffd') for (let trail = 0x40; trail < 0xff; trail++) add(lead, trail);
  }
  return table;
}

export const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
