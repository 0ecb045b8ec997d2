import { SVG_NAMESPACE, XLINK_NAMESPACE } from './dom.js';

/** What prefixes mean at an element, and which default namespace is in force there once it is rewritten. */
export interface Scope {
  prefixes: ReadonlyMap<string, string>;
  writtenDefault: string;
}

export interface Tag {
  name: string;
  attributes: Record<string, string>;
}

/** Markup cut out of a web page often lacks these declarations, and editors open it all the same. */
export const ROOT_SCOPE: Scope = { prefixes: new Map([['', SVG_NAMESPACE]]), writtenDefault: '' };

function split(name: string): [prefix: string, local: string] {
  const colon = name.indexOf(':');
  return [name.slice(0, Math.max(colon, 0)), name.slice(colon + 1)];
}

/**
 * linkedom knows names but no namespaces, so names are made to tell: an SVG element loses its prefix, XLink's is always
 * `xlink`, and a foreign element has a prefix or an `xmlns` of its own.
 */
export function normaliseTag(tag: Tag, outer: Scope): Tag & { scope: Scope } {
  // Nearly every tag is a plain SVG one that declares nothing.
  const isPlain = (name: string): boolean => !name.includes(':') && name !== 'xmlns';
  const isInSvg = outer.writtenDefault === SVG_NAMESPACE && outer.prefixes.get('') === SVG_NAMESPACE;
  if (isInSvg && isPlain(tag.name) && Object.keys(tag.attributes).every(isPlain))
    return { name: tag.name, attributes: tag.attributes, scope: outer };

  const entries = Object.entries(tag.attributes);
  const declarations = entries.filter(([name]) => name === 'xmlns' || name.startsWith('xmlns:'));
  const declared = declarations.map(([name, uri]) => [name.slice('xmlns:'.length), uri] as const);
  let prefixes = declared.length > 0 ? new Map([...outer.prefixes, ...declared]) : outer.prefixes;
  const attributes: Record<string, string> = {};
  const declare = (prefix: string, uri: string): void => {
    attributes[`xmlns:${prefix}`] = uri;
    prefixes = new Map([...prefixes, [prefix, uri]]);
  };
  const namespaceOf = (prefix: string): string | undefined => {
    if (!prefixes.has(prefix) && prefix !== 'xml' && prefix !== 'xmlns') {
      declare(prefix, prefix === 'xlink' ? XLINK_NAMESPACE : `urn:undeclared:${encodeURIComponent(prefix)}`);
    }
    return prefixes.get(prefix);
  };

  const [prefix, local] = split(tag.name);
  const namespace = namespaceOf(prefix) ?? '';
  const isSvg = namespace === SVG_NAMESPACE;
  const writtenDefault = isSvg || !prefix ? namespace : outer.writtenDefault;
  if (writtenDefault !== outer.writtenDefault || (!isSvg && !prefix)) attributes.xmlns = writtenDefault;

  for (const [name, value] of entries) {
    const [attributePrefix, attributeLocal] = split(name);
    if (attributePrefix && namespaceOf(attributePrefix) === XLINK_NAMESPACE) {
      if (prefixes.get('xlink') !== XLINK_NAMESPACE) declare('xlink', XLINK_NAMESPACE);
      attributes[`xlink:${attributeLocal}`] = value;
    } else if (name !== 'xmlns') attributes[name] = value;
  }
  return { name: isSvg ? local : tag.name, attributes, scope: { prefixes, writtenDefault } };
}
