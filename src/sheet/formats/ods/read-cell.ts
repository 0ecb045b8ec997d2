import { tooLarge } from '../../../codecs/errors.js';
import { readXmlText } from '../../../codecs/xml/content.js';
import { BadXml, type XmlCursor } from '../../../codecs/xml/cursor.js';
import type { Value } from '../../model/cell-block.js';
import { isDateFormat } from '../../model/number-format/is-date.js';
import { serialToTime } from '../../model/serial-dates.js';
import type { Feature } from '../../model/sheet-data.js';
import { isoDuration, isoTime } from '../reading/iso-time.js';

export interface OdsCell {
  style?: string;
  /** A time is a time of day or a duration, as its format has it. */
  value: (format?: string) => Value;
  /** The value as the program showed it. */
  shown: string;
  fallbackFormat?: string;
  link?: string;
}

const ERROR = /^(#[A-Z/0]+[!?]?|Err:\d+)$/;

/** Reads the cell that the cursor is at, unless it is empty. */
export function readOdsCell(cursor: XmlCursor, dropped: Set<Feature>): OdsCell | undefined {
  const links: string[] = [];
  const cell = readContents(cursor, dropped, links);
  if (cell && links[0]) cell.link = links[0];
  return cell;
}

function readContents(cursor: XmlCursor, dropped: Set<Feature>, links: string[]): OdsCell | undefined {
  const type = cursor.attribute('value-type');
  const style = cursor.attribute('style-name');
  const isFormula = cursor.has('formula');
  const isMarkedError = cursor.attribute('calcext:value-type') === 'error' || type === 'error';
  const stored = cursor.attribute(/^(date|time|boolean|string)$/.test(type ?? '') ? `${type}-value` : 'value');
  const shown = readParagraphs(cursor, dropped, links);
  if (links.length > 0) dropped.add('links');
  const cell = (value: Value, fallbackFormat?: string): OdsCell => ({
    style,
    shown,
    value: () => value,
    fallbackFormat,
  });
  if (isFormula) dropped.add('formulas');

  if (isMarkedError || (isFormula && !stored && ERROR.test(shown))) return cell({ error: shown || '#VALUE!' });
  if (!stored) return shown ? cell(shown) : undefined;
  if (type === 'string') return cell(stored);
  if (type === 'boolean') return cell(!/^(false|0)$/i.test(stored));
  if (type === 'date') return cell(Number.isNaN(isoTime(stored)) ? shown || stored : new Date(isoTime(stored)));
  if (type !== 'time')
    return cell(
      Number.isNaN(Number(stored)) ? shown || stored : Number(stored),
      type === 'percentage' ? '0.00%' : undefined,
    );

  const serial = isoDuration(stored);
  if (Number.isNaN(serial)) return cell(shown || stored);
  const fallbackFormat = serial >= 0 && serial < 1 ? 'hh:mm:ss' : '[h]:mm:ss';
  const value = (format = fallbackFormat): Value =>
    isDateFormat(format) && serial >= 0 ? new Date(serialToTime(serial)) : serial;
  return { style, shown, value, fallbackFormat };
}

function readParagraphs(cursor: XmlCursor, dropped: Set<Feature>, links: string[]): string {
  const paragraphs: string[] = [];
  for (const { depth, selfClosing } = cursor; !selfClosing && cursor.nextInside(depth);) {
    if (cursor.opens('p') || cursor.opens('h')) paragraphs.push(readParagraph(cursor, links));
    else {
      // Comments and drawings have paragraphs of their own.
      if (cursor.opens('annotation')) dropped.add('comments');
      cursor.skip();
    }
  }
  return paragraphs.join('\n');
}

function readParagraph(cursor: XmlCursor, links: string[]): string {
  let text = '';
  for (const { depth, selfClosing } = cursor; !selfClosing && cursor.depth >= depth;) {
    text += readXmlText(cursor);
    if (!cursor.next()) throw new BadXml();
    if (cursor.opens('s')) text += ' '.repeat(Math.min(Math.max(1, cursor.integer('c')), cursor.limits.cellLength + 1));
    else if (cursor.opens('tab')) text += '\t';
    else if (cursor.opens('line-break')) text += '\n';
    else if (cursor.opens('a')) links.push(cursor.attribute('href') ?? '');
    else if (cursor.opens('annotation') || cursor.opens('ruby-text')) cursor.skip();
    if (text.length > cursor.limits.cellLength) throw tooLarge(cursor.limits, 'cellLength');
  }
  return text;
}
