// Splits CSS into rules and declarations, as CSS Syntax, section 5, does. It is written here because css-tree takes a
// nested rule that does not start with `&` for a broken declaration.
import { scanTopLevel } from './values.js';

export interface Declaration {
  property: string;
  value: string;
  important: boolean;
}

/** A declaration, a rule or an at-rule. `start` and `end` are its place in the text. */
export interface Statement {
  head: string;
  /** What stands between its braces. */
  block?: string;
  start: number;
  end: number;
}

const COMMENT_OR_LITERAL = /"[^"\n]*"|'[^'\n]*'|url\([^)"']*\)|\\[^]|(\/\*[^]*?(?:\*\/|$)|<!--|-->)/gi;

/** Comments become spaces, so that all else keeps its place. */
export function blankComments(text: string): string {
  if (!/\/\*|<!--/.test(text)) return text;
  return text.replace(COMMENT_OR_LITERAL, (whole, comment?: string) => (comment ? ' '.repeat(whole.length) : whole));
}

/** The text must be without comments. */
export function statementsIn(text: string): Statement[] {
  const statements: Statement[] = [];
  let [start, opening] = [0, -1];
  const finish = (at: number): void => {
    const head = text.slice(start, opening < 0 ? at : opening);
    const block = opening < 0 ? undefined : text.slice(opening + 1, at);
    if (head.trim()) statements.push({ head: head.trim(), block, start: start + head.search(/\S/), end: at + 1 });
    [start, opening] = [at + 1, -1];
  };
  scanTopLevel(text, (character, at) => {
    if (character === '{') opening = at;
    else if (character === ';' || (character === '}' && opening >= 0)) finish(at);
  });
  finish(text.length);
  return statements;
}

export function declarationIn(text: string): Declaration[] {
  const colon = text.indexOf(':');
  if (colon < 0) return [];
  const name = text.slice(0, colon).trim();
  const mark = text.includes('!') ? text.search(/!\s*important\s*$/i) : -1;
  const value = text.slice(colon + 1, mark < 0 ? undefined : mark).trim();
  return value ? [{ property: name.startsWith('--') ? name : name.toLowerCase(), value, important: mark >= 0 }] : [];
}

export function parseDeclarations(text: string): Declaration[] {
  // Drawings have a style attribute a shape, and nearly all can be split as they are.
  if (!/["'\\{]|\/\*|\([^()]*;/.test(text)) return text.split(';').flatMap(declarationIn);
  return statementsIn(blankComments(text)).flatMap(({ head, block }) =>
    block === undefined ? declarationIn(head) : [],
  );
}
