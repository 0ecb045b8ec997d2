import { BobbinError } from '../../../common/errors.js';
import type { Phrase } from '../../../common/phrase.js';
import { SVG_LIMITS } from './limits.js';
import { say } from '../phrases.js';

const DECLARATION = /<!ENTITY\s+([^\s%"'<>]+)\s+(?:"([^"]*)"|'([^']*)')\s*>/g;
const REFERENCE = /&([^\s#&;<>"']+);/g;
const LITERAL_OR_REFERENCE = new RegExp(`<!\\[CDATA\\[[^]*?(?:\\]\\]>|$)|<!--[^]*?(?:-->|$)|${REFERENCE.source}`, 'g');

/** Expands the entities that a DOCTYPE declares in place, as Illustrator's does. External ones are never read. */
export function expandEntities(doctype: string, body: string, name: string | Phrase): string {
  const declared = new Map<string, string>();
  for (const [, entity = '', double, single] of doctype.matchAll(DECLARATION)) {
    if (!declared.has(entity) && !/^(lt|gt|amp|quot|apos)$/.test(entity)) declared.set(entity, double ?? single ?? '');
  }
  if (declared.size === 0) return body;

  const expanded = new Map<string, string>();
  let characters = 0;
  const expand = (entity: string, depth: number): string | undefined => {
    const value = declared.get(entity);
    if (value === undefined) return undefined;
    if (depth > SVG_LIMITS.entityDepth) {
      throw new BobbinError('too-large', say('entityDepthLimit', { name, limit: SVG_LIMITS.entityDepth }));
    }
    const text =
      expanded.get(entity) ??
      quoteSafe(value).replace(REFERENCE, (whole, inner: string) => expand(inner, depth + 1) ?? whole);
    expanded.set(entity, text);
    if ((characters += text.length + 1) > SVG_LIMITS.entityCharacters) {
      throw new BobbinError('too-large', say('entityLimit', { name, limit: SVG_LIMITS.entityCharacters }));
    }
    return text;
  };
  return body.replace(LITERAL_OR_REFERENCE, (whole, entity?: string) =>
    entity ? (expand(entity, 1) ?? whole) : whole,
  );
}

/** A value without markup may land inside an attribute, which its quotes must not end. */
function quoteSafe(value: string): string {
  return value.includes('<') ? value : value.replaceAll('"', '&quot;').replaceAll("'", '&apos;');
}
