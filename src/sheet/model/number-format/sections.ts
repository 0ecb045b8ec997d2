/** A piece of a format code. One that has a meaning, such as `0`, `%` or `mmm`, has that as its `symbol`, in lower case. */
export interface Token {
  text: string;
  symbol?: string;
}

/** One of the parts between a format code's semicolons (ECMA-376 Part 1, 18.8.31). */
export interface Section {
  tokens: Token[];
  /** From `[>=100]`. */
  applies?: (value: number) => boolean;
  /** From `[$-407]` or `[$-de-DE]`, as a language tag. `system` asks for the reader's own long date. */
  language?: string;
}

const TOKEN =
  /"([^"]*)"?|\\([^])|(_[^])|\*[^]|\[([^\]]*)\]|(general|standard|am\/pm|a\/p|e[+-]|y+|m+|d+|h+|s+|e+|g+|b{2,}|a{3,4}|[0#?.,%/@;])|([^])/giu;
/** Languages by the low ten bits of their Windows locale identifier (MS-LCID). */
const LANGUAGES =
  'en ar bg ca zh cs da de el en es fi fr he hu is it ja ko nl nb pl pt rm ro ru hr sk sq sv th tr ur id uk be sl et lv lt tg fa vi'.split(
    ' ',
  );
const CONDITION = /^([<>=]+)\s*(-?[\d.]+)$/;

export function parseSections(code: string): Section[] {
  const sections: Section[] = [{ tokens: [] }];
  for (const [, quoted, escaped, gap, bracketed, symbol, other] of code.matchAll(TOKEN)) {
    const section = sections.at(-1)!;
    const text = quoted ?? escaped ?? other ?? (gap && ' ');
    if (text) section.tokens.push({ text });
    else if (symbol === ';') sections.push({ tokens: [] });
    else if (symbol) section.tokens.push({ text: symbol, symbol: symbol.toLowerCase() });
    else if (bracketed) addBracketed(section, bracketed);
  }
  return sections;
}

/** Colours and the like are left out. */
function addBracketed(section: Section, content: string): void {
  const [, operator, bound] = CONDITION.exec(content) ?? [];
  const [, currency, language] = /^\$([^-]*)(?:-([\w-]+))?/.exec(content) ?? [];
  if (operator) section.applies = (value) => operator.includes(value < +bound! ? '<' : value > +bound! ? '>' : '=');
  else if (/^(h+|m+|s+)$/i.test(content)) section.tokens.push({ text: content, symbol: `[${content.toLowerCase()}` });
  if (currency) section.tokens.push({ text: currency });
  if (language) section.language = languageOf(language);
}

function languageOf(name: string): string | undefined {
  if (/^(f800|x-sysdate)$/i.test(name)) return 'system';
  if (/\d/.test(name) && /^[\da-f]+$/i.test(name)) return LANGUAGES[parseInt(name.slice(-4), 16) & 0x3ff];
  return /^[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2})?\b/i.exec(name)?.[0];
}

/** The section that shows a number, and whether that section leaves the minus sign to be added. */
export function sectionFor(sections: Section[], value: number): [section: Section | undefined, signed: boolean] {
  const forNumbers = sections.slice(0, 3).filter(({ tokens }) => !tokens.some(({ symbol }) => symbol === '@'));
  const [first, second, third] = forNumbers;
  if (!first?.applies && !second?.applies) {
    return value < 0 && second ? [second, false] : [(value === 0 && third) || first, true];
  }
  const isSecond = second?.applies ?? ((number: number): boolean => !third || number < 0);
  const section = (first!.applies?.(value) ?? value > 0) ? first : isSecond(value) ? second : third;
  const isForNegatives = section?.applies
    ? !section.applies(0) && !section.applies(Infinity)
    : section === second && !!third;
  return [section, !isForNegatives];
}
