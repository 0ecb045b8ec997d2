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
  /** From `[$-407]`: a Windows locale identifier. */
  language?: number;
}

const TOKEN =
  /"([^"]*)"?|\\([^])|(_[^])|\*[^]|\[([^\]]*)\]|(general|standard|am\/pm|a\/p|e[+-]|y+|m+|d+|h+|s+|e+|a{3,4}|[0#?.,%/@;])|([^])/giu;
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
  const [, currency, language] = /^\$([^-]*)(?:-([\da-f]+)$)?/i.exec(content) ?? [];
  if (operator) section.applies = (value) => operator.includes(value < +bound! ? '<' : value > +bound! ? '>' : '=');
  else if (/^(h+|m+|s+)$/i.test(content)) section.tokens.push({ text: content, symbol: `[${content.toLowerCase()}` });
  if (currency) section.tokens.push({ text: currency });
  if (language) section.language = parseInt(language.slice(-4), 16);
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
