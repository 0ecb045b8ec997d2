import { escapeXml, NOT_XML } from '../../../codecs/xml/escapes.js';
import { isDateFormat } from '../../model/number-format/is-date.js';

const SECTION = /(?:"[^"]*"|\\.|\[[^\]]*\]|[^;])*/y;
const LITERAL = String.raw`"[^"]*"|[\\_*].|\[[^\]]*\]`;
const DATE_TOKEN = new RegExp(String.raw`${LITERAL}|am/pm|a/p|s+(?:\.0+)?|y+|m+|d+|h+|.`, 'gis');
const NUMBER_TOKEN = new RegExp(
  String.raw`${LITERAL}|(?:[#0]+ +)?[?#0]+/[?#\d]+|[#0?][#0?,]*(?:\.[#0?]*)?,*(?:e[+-]0+)?|\.[#0?]+|general|.`,
  'gis',
);
const COLOURS: Record<string, string> = { red: '#ff0000', green: '#00ff00', blue: '#0000ff', black: '#000000' };
const CONDITIONS = [['<=1.7E+308'], ['>=0', '<0'], ['>0', '<0', '=0']];

function element(name: string, attributes: Record<string, string | number | boolean> = {}): string {
  return `<number:${name}${Object.entries(attributes)
    .map(([key, value]) => ` number:${key}="${value}"`)
    .join('')}/>`;
}

function literalText(token: string): string {
  if (token.length === 1) return token;
  if (token[0] === '"') return token.slice(1, -1);
  if (token[0] === '[') return /^\[\$([^-\]]*)/.exec(token)?.[1] ?? '';
  return { '\\': token[1]!, _: ' ' }[token[0]!] ?? '';
}

function datePart(token: string, index: number, tokens: string[]): string | undefined {
  const code = token.toLowerCase().replace(/^\[(h+|m+|s+)\]$/, '$1');
  const [letters = '', decimals = ''] = code.split('.');
  const style = letters.length % 2 === 0 ? 'long' : 'short';
  if (/^a.?\/p/.test(code)) return element('am-pm');
  if (!/^(y+|m+|d+|h+|s+)$/.test(letters)) return undefined;
  if (code[0] === 'y') return element('year', { style: code.length > 2 ? 'long' : 'short' });
  if (code[0] === 'd') return element(code.length > 2 ? 'day-of-week' : 'day', { style });
  if (code[0] === 'h') return element('hours', { style });
  if (code[0] === 's') return element('seconds', { style, ...(decimals && { 'decimal-places': decimals.length }) });
  // An `m` is minutes after hours or before seconds.
  const units = (some: string[]): string =>
    some.flatMap((each) => /^\[?([ymdhs])\1*\]?(\.0+)?$/i.exec(each)?.[1] ?? []).join('');
  const isMinutes =
    token[0] === '[' || /h$/i.test(units(tokens.slice(0, index))) || /^s/i.test(units(tokens.slice(index + 1)));
  return isMinutes && code.length <= 2
    ? element('minutes', { style })
    : element('month', { style, ...(code.length > 2 && { textual: true }) });
}

function numberPart(token: string): string | undefined {
  const zeros = (digits = ''): number => digits.replace(/[^0]/g, '').length;
  if (token === '@') return element('text-content');
  if (/^general$/i.test(token)) return element('number', { 'min-integer-digits': 1 });
  const [isFraction, units, over = '', under = ''] = /^(?:([#0]+) +)?([?#0]+)\/(.+)$/.exec(token) ?? [];
  if (isFraction) {
    return element('fraction', {
      ...(units && { 'min-integer-digits': zeros(units) }),
      'min-numerator-digits': over.length,
      'min-denominator-digits': under.length,
      ...(Number(under) > 0 && { 'denominator-value': under }),
    });
  }
  const [isNumber, whole = '', decimals = '', scale = '', exponent] =
    /^(?=\.?[#0?])(.*?)(?:\.([#0?]*))?(,*)(?:e.(0+))?$/i.exec(token) ?? [];
  if (!isNumber) return undefined;
  return element(exponent ? 'scientific-number' : 'number', {
    'decimal-places': decimals.length,
    'min-decimal-places': zeros(decimals),
    'min-integer-digits': zeros(whole),
    ...(whole.includes(',') && { grouping: true }),
    ...(scale && { 'display-factor': 1000 ** scale.length }),
    ...(exponent && { 'min-exponent-digits': exponent.length, 'forced-exponent-sign': true }),
  });
}

function sectionStyle(code: string, name: string, maps = '', isForText = false): string {
  const isDuration = /\[(h+|m+|s+)\]/i.test(code);
  const isTemporal = isDuration || isDateFormat(code);
  const tokens: string[] = code.match(isTemporal ? DATE_TOKEN : NUMBER_TOKEN) ?? [];
  const partOf = isTemporal ? datePart : numberPart;
  const content = tokens
    .map(
      (token, index) => partOf(token, index, tokens) ?? `<number:text>${escapeXml(literalText(token))}</number:text>`,
    )
    .join('')
    .replaceAll('</number:text><number:text>', '')
    .replaceAll('<number:text></number:text>', '');
  let kind = tokens.includes('%') ? 'percentage' : isForText || tokens.includes('@') ? 'text' : 'number';
  if (isTemporal) kind = /<number:(year|month|day)/.test(content) ? 'date' : 'time';
  const colour = Object.entries(COLOURS).find(([word]) => code.toLowerCase().includes(`[${word}]`))?.[1];
  const properties = colour ? `<style:text-properties fo:color="${colour}"/>` : '';
  const overflow = isDuration ? ' number:truncate-on-overflow="false"' : '';
  return `<number:${kind}-style style:name="${name}"${overflow}>${properties}${content}${maps}</number:${kind}-style>`;
}

function sectionsOf(code: string): string[] {
  const sections: string[] = [];
  for (SECTION.lastIndex = 0; SECTION.lastIndex <= code.length; SECTION.lastIndex++)
    sections.push(SECTION.exec(code)![0]);
  return sections;
}

/** An Excel number format as OpenDocument styles: the named one is its last section, and maps to those before it. */
export function odsNumberStyle(code: string, name: string): string {
  const [first = '', ...others] = sectionsOf(code.replace(NOT_XML, ''));
  const sections = [first, ...others.slice(0, 2).filter((section) => !section.includes('@'))];
  const count = sections.length - 1;
  // A style for text comes last, and then every section for numbers needs its condition.
  const forText = others[2] ?? (others.at(-1)?.includes('@') ? others.at(-1) : undefined);
  const isPlainText = forText === undefined || /^(_.)*@(_.)*$/.test(forText);
  const last = isPlainText ? sections.pop()! : forText;
  const maps = sections.map((section, index) => {
    const condition = /\[([<>=]+-?[\d.]+)\]/.exec(section)?.[1]?.replace('<>', '!=') ?? CONDITIONS[count]![index]!;
    return `<style:map style:condition="value()${escapeXml(condition)}" style:apply-style-name="${name}P${index}"/>`;
  });
  return (
    sections.map((section, index) => sectionStyle(section, `${name}P${index}`)).join('') +
    sectionStyle(last, name, maps.join(''), !isPlainText)
  );
}
