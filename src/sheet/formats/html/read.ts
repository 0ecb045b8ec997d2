import { Parser } from 'htmlparser2';
import { ByteFile } from '../../../codecs/byte-file.js';
import { binaryString } from '../../../codecs/bytes.js';
import { decode, UTF8 } from '../../../codecs/encodings/decode.js';
import { cutOff, tooLarge } from '../../../codecs/errors.js';
import { BobbinError, type Warning } from '../../../common/errors.js';
import { cellName } from '../../model/addresses.js';
import { MAX_COLUMNS } from '../../model/cell-block.js';
import type { WorkbookData } from '../../model/sheet-data.js';
import type { Settings } from '../reading/options.js';
import { say } from '../reading/rare-phrases.js';
import { textReader } from '../reading/read-whole.js';
import { TableBuilder } from '../reading/table-builder.js';
import { type Attributes, declaredValue } from './declared-value.js';

const UNSEEN = new Set(['script', 'style', 'title', 'template', 'select', 'textarea']);
const BLOCKS = new Set(['p', 'div', 'li', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6']);
const ERROR_TITLE =
  /^\W*(HTTP\W*)?(error\W*|status\W*)?[45]\d\d\b(?! \p{Ll})|\b(not found|forbidden|access denied|unauthori[sz]ed|(server|runtime|proxy) error|bad gateway|service unavailable|(sign|log)[ -]?(in|on))\W*($|[-|–:]|to\b)|^error\W*$|index of \//iu;
/** As a browser caps them. */
const MAX_COLUMN_SPAN = 1000;
const MAX_ROW_SPAN = 65_534;
/** Stands in for a line break that is meant, while the white space of the markup is collapsed. */
const LINE_BREAK = '\0';

const INLINE = new Set('a b big center code em font i nobr p s small span strike strong sub sup tt u'.split(' '));

/** Does not follow the elements that only style text. Old pages never close a `<font>`, and would nest without end. */
class TableParser extends Parser {
  protected override isVoidElement(name: string): boolean {
    return INLINE.has(name) || super.isVoidElement(name);
  }
}

interface OpenTable {
  builder: TableBuilder;
  row: number;
  column: number;
  /** By column, the first row that no cell from above reaches into. */
  freeFrom: number[];
  cell?: { column: number; attributes: Attributes; text: string };
  /** A table with tables inside only lays the page out. */
  isLayout: boolean;
}

export async function readHtml(file: ByteFile, settings: Settings): Promise<WorkbookData> {
  const isArchive = /^\W*MIME-Version:/i.test(decode(await file.read(0, 32), UTF8));
  return textReader(readTables)(
    isArchive ? ByteFile.of(htmlInArchive(binaryString(await file.read()))) : file,
    settings,
  );
}

/** Each table is a sheet. Not SheetJS, which needs every end tag, makes 501 of `00501` and takes any page for a sheet. */
function readTables(html: string, settings: Settings): WorkbookData {
  const { limits } = settings;
  const open: OpenTable[] = [];
  const tables: OpenTable[] = [];
  const names: string[] = [];
  const textClasses = new Set<string>();
  let [title, cells, hasPassword, hasForm] = ['', 0, false, false];

  const endCell = (table: OpenTable): void => {
    if (!table.cell) return;
    const { column, attributes, text: raw } = table.cell;
    table.cell = undefined;
    const isExact = attributes['data-t'] === 's';
    const shown = (
      isExact
        ? raw
        : raw
            .replace(/[ \t\r\n]+/g, ' ')
            .replace(/ ?\0 ?/g, LINE_BREAK)
            .replace(/^[ \0]+|[ \0]+$/g, '')
    ).replaceAll(LINE_BREAK, '\n');
    const text = !isExact && shown.trim() === '' ? '' : shown;
    const declared = declaredValue(attributes, text, textClasses);
    if (declared) table.builder.addValue(table.row, column, declared.value, declared.format, text);
    else table.builder.addField(table.row, column, text);
    if (text && ++cells > limits.cells) throw tooLarge(limits, 'cells');
  };
  const startCell = (table: OpenTable, attributes: Attributes): void => {
    const row = (table.row = Math.max(0, table.row));
    while (table.freeFrom[table.column]! > row) table.column++;
    const span = (name: string, most: number): number =>
      Math.min(Math.max(parseInt(attributes[name] ?? '') || 1, 1), most);
    const [column, rowSpan, columnSpan] = [
      table.column,
      span('rowspan', MAX_ROW_SPAN),
      span('colspan', MAX_COLUMN_SPAN),
    ];
    if (rowSpan * columnSpan > 1) table.builder.merges.push({ row, column, rowSpan, columnSpan });
    if (column > MAX_COLUMNS) throw tooLarge(limits, 'cells');
    for (; table.column < column + columnSpan; table.column++)
      if (rowSpan > 1) table.freeFrom[table.column] = row + rowSpan;
    table.cell = { column, attributes, text: '' };
  };

  const parser = new TableParser({
    onopentag(name, attributes) {
      if (names.push(name) > limits.nesting) throw tooLarge(limits, 'nesting');
      const table = open.at(-1);
      if (name === 'a' && attributes.href && table?.cell)
        table.builder.links.set(cellName(table.row, table.cell.column), attributes.href);
      if (name === 'input') {
        hasPassword ||= attributes.type?.toLowerCase() === 'password';
        hasForm ||= table !== undefined && attributes.type?.toLowerCase() !== 'hidden';
      } else if (name === 'table') {
        if (table) table.isLayout = true;
        open.push({ builder: new TableBuilder(settings), row: -1, column: 0, freeFrom: [], isLayout: false });
        tables.push(open.at(-1)!);
      } else if (table && (name === 'tr' || name === 'td' || name === 'th')) {
        endCell(table);
        if (name !== 'tr') startCell(table, attributes);
        else [table.row, table.column] = [table.row + 1, 0];
        const isHidden = 'hidden' in attributes || /display:\s*none/i.test(attributes.style ?? '');
        if (name === 'tr' && isHidden) table.builder.hiddenRows.push(table.row);
      } else if (table?.cell && (name === 'br' || (BLOCKS.has(name) && /[^\s\0]\s*$/.test(table.cell.text.slice(-99)))))
        table.cell.text += LINE_BREAK;
    },
    ontext(text) {
      const [inside = '', cell] = [names.at(-1), open.at(-1)?.cell];
      if (inside === 'title') title += text;
      if (inside === 'style')
        for (const [, name] of text.matchAll(/\.([\w-]+)\s*\{[^{}]*mso-number-format:\s*["']?\\?@/g))
          textClasses.add(name!);
      if (cell && !UNSEEN.has(inside)) cell.text += text;
    },
    onclosetag(name) {
      names.pop();
      const table = open.at(-1);
      if (table && ['td', 'th', 'table'].includes(name)) endCell(table);
      if (name !== 'table' || !table) return;
      open.pop();
    },
  });
  parser.write(html);
  if (open.length > 0 && !/<\/(body|html)>\s*$/i.test(html.slice(-99))) throw cutOff();
  parser.end();

  const mostCells = Math.max(
    0,
    ...tables
      .filter(({ isLayout }) => !isLayout)
      .slice(0, 10_000)
      .map(({ builder }) => builder.cellCount),
  );
  const kept = tables.filter(({ builder, isLayout }) => builder.cellCount > (isLayout ? mostCells : 0));
  const isOwn = html.includes('data-t=') || /<body><table>\s*(<tr>|<\/table>)/.test(html);
  const isPage =
    hasPassword || (cells < 50 && (hasForm || (ERROR_TITLE.test(title.trim()) && !html.includes('data-t='))));
  if (isPage || (kept.length === 0 && !isOwn)) throw new BobbinError('unsupported-format', say('webPage'));
  const warnings: Warning[] = [];
  const sheets = (kept.length > 0 ? kept : tables.slice(0, 1)).map(({ builder }, index) =>
    builder.finish(`Sheet${index + 1}`, warnings),
  );
  return { format: 'html', sheets, warnings, dropped: sheets.some(({ links }) => links) ? ['links'] : [] };
}

/** The web page inside a "single file web page" (RFC 2557), which Excel and many reporting tools save as .xls. */
function htmlInArchive(mime: string): Uint8Array {
  const boundary = /boundary="?([^"\r\n]+)/i.exec(mime)?.[1];
  if (!boundary || !mime.includes(`--${boundary}--`)) throw cutOff();
  const pages = mime.split(`--${boundary}`).flatMap((part) => {
    const [head = ''] = part.split(/\r?\n\r?\n/, 1);
    if (!/content-type:\s*text\/html/i.test(head) || /tabstrip/i.test(head)) return [];
    const body = part.slice(head.length);
    if (/base64/i.test(head)) return atob(body.replace(/\s/g, ''));
    if (!/quoted-printable/i.test(head)) return body;
    return body.replace(/=(?:\r?\n|([\dA-F]{2}))/g, (_, code?: string) =>
      code ? String.fromCharCode(parseInt(code, 16)) : '',
    );
  });
  return Uint8Array.from(pages.join(''), (character) => character.charCodeAt(0));
}
