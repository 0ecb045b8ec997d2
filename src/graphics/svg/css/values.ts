// The shape of CSS values, without their meaning.

/** Calls `visit` at each character outside strings, escapes and brackets, and at the outermost brackets themselves. */
export function scanTopLevel(text: string, visit: (character: string, at: number) => void): void {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at]!;
    if (character === '\\') at++;
    else if (character === '"' || character === "'") {
      for (at++; at < text.length && text[at] !== character; at++) if (text[at] === '\\') at++;
    } else if (character === '(' || character === '[' || character === '{') {
      if (depth++ === 0) visit(character, at);
    } else if (depth > 0 && (character === ')' || character === ']' || character === '}')) {
      if (--depth === 0) visit(character, at);
    } else if (depth === 0) visit(character, at);
  }
}

/** The parts between separators that are outside strings and brackets, trimmed. */
export function splitAt(text: string, separator: string): string[] {
  const parts: string[] = [];
  let start = 0;
  scanTopLevel(text, (character, at) => {
    if (character !== separator) return;
    parts.push(text.slice(start, at).trim());
    start = at + 1;
  });
  return [...parts, text.slice(start).trim()];
}

/** A value's words. A function with its arguments is one. */
export function wordsIn(text: string): string[] {
  const words: string[] = [];
  let start = 0;
  scanTopLevel(text, (character, at) => {
    if (character > ' ' && character !== ')') return;
    words.push(text.slice(start, at + 1).trim());
    start = at + 1;
  });
  return [...words, text.slice(start).trim()].filter(Boolean);
}

export interface Call {
  /** In lower case. */
  name: string;
  inside: string;
}

export function parseCall(word = ''): Call | undefined {
  const name = /^[\w-]*(?=\()/.exec(word)?.[0];
  if (name === undefined || !word.endsWith(')')) return undefined;
  return { name: name.toLowerCase(), inside: word.slice(name.length + 1, -1).trim() };
}

export function unquote(text: string): string {
  const bare = /^["']/.test(text) ? text.slice(1, -1) : text;
  return bare.replace(/\\(?:([\da-f]{1,6})\s?|([^]))/gi, (_, hex?: string, other?: string) =>
    hex ? String.fromCodePoint(Math.min(Number.parseInt(hex, 16), 0x10ffff)) : other === '\n' ? '' : other!,
  );
}

/** The address in `url(…)`. */
export function addressIn(word: string | undefined): string | undefined {
  const call = parseCall(word);
  return call?.name === 'url' ? unquote(call.inside).trim() : undefined;
}

export function clamp(value: number, least = 0, most = 1): number {
  return Math.min(most, Math.max(least, value));
}
