import { messageOf } from '../../../common/errors.js';
import type { SchemaPart } from './schema-part.js';

/** What XML Schema or Python means by these, JavaScript lacks: `\p{IsGreek}`, `[a-z-[aeiou]]`, `[[:alpha:]]`, `(?i)`. */
const FOREIGN_SYNTAX = /\\[^\W\d_bBdDsSwWfnrtvxu]|-\[[^\]]*\]\]|\[\[:|\(\?[a-zP]/;
const PIECE = /\\[pPu]\{[^}]*\}|\\[^]|[^]/gu;
const CLASSES: Record<string, string> = { w: '\\p{L}\\p{N}\\p{M}_', d: '\\p{Nd}' };

/** In Unicode syntax, with XML Schema's `\w` and `\d`, which take the letters and digits of all scripts. */
function forAllScripts(source: string): string {
  let inClass = false;
  const pieces: string[] = source.match(PIECE) ?? [];
  const isClass = (piece = ''): boolean => /^\\[wdspWDSP]/.test(piece);
  const translated = pieces.map((piece, at) => {
    if (piece === '[' || piece === ']') inClass = piece === '[';
    if (inClass && piece === '-' && (isClass(pieces[at - 1]) || isClass(pieces[at + 1]))) return '\\-';
    if (piece[0] !== '\\') return piece;
    const letter = piece.slice(1);
    const set = CLASSES[letter.toLowerCase()];
    if (set && inClass) return CLASSES[letter] ?? piece;
    if (set) return `[${CLASSES[letter] ? '' : '^'}${set}]`;
    // Unicode syntax refuses needless escapes, such as `\@`.
    return /^[^\w\\^$.*+?()[\]{}|/]$|^_$/u.test(letter) && !(inClass && letter === '-') ? letter : piece;
  });
  return translated.join('');
}

/**
 * The expressions of which a whole value must match one (Table Schema, “Field Constraints”: `pattern`). The second is
 * JavaScript's own reading, under which `[^\w]` takes `é`. It gives none for a pattern in a syntax that JavaScript lacks.
 */
export function parsePattern(part: SchemaPart): RegExp[] {
  const source = part.string();
  let reason = '';
  const compile = (text: string, flags: string): RegExp | undefined => {
    try {
      return new RegExp(`^(?:${new RegExp(text, flags).source})$`, flags);
    } catch (error) {
      reason = messageOf(error);
      return undefined;
    }
  };
  const isForeign = FOREIGN_SYNTAX.test(source);
  const asWritten = compile(source, 'u') ?? (isForeign ? undefined : compile(source, ''));
  const wide = /\\[wd]/i.test(source) || !asWritten ? compile(forAllScripts(source), 'u') : undefined;
  const patterns = [asWritten, wide].flatMap((each) => each ?? []);
  return patterns.length > 0 || isForeign ? patterns : part.fail('badPattern', { reason });
}
