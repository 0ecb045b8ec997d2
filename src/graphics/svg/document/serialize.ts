import { type Attributes, attributesOf, type SvgNode } from './dom.js';

export const SVG_TYPE = 'image/svg+xml';
export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\r': '&#13;' };
const ATTRIBUTE_ESCAPES: Record<string, string> = { ...ESCAPES, '\n': '&#10;', '\t': '&#9;' };
/** Markup, line ends that a parser would change, and characters that XML cannot hold at all. */
const SPECIAL = /[&<>"]|[^ -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

const UNUSUAL = /[^ !#-%'-;=?-~]/;

/** Makes any text safe as an element's content or an attribute's value. */
export function escapeXml(text: string): string {
  if (!UNUSUAL.test(text)) return text;
  return text.replace(SPECIAL, (character) => ATTRIBUTE_ESCAPES[character] ?? '\ufffd');
}

function escapeContent(text: string): string {
  return text.replace(SPECIAL, (character) =>
    '"\n\t'.includes(character) ? character : (ESCAPES[character] ?? '\ufffd'),
  );
}

/** An element's markup, around content that is markup already. */
export function markup(name: string, attributes: Attributes, content = ''): string {
  let tag = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) tag += ` ${key}="${escapeXml(String(value))}"`;
  }
  return content ? `${tag}>${content}</${name}>` : `${tag}/>`;
}

/** linkedom's own `toString` writes control characters as they are, and leaves out some empty attributes. */
export function serialize(node: SvgNode): string {
  if (node.nodeType === 3) return escapeContent(node.data);
  let content = '';
  for (let child = node.firstChild; child; child = child.nextSibling) content += serialize(child);
  return markup(node.localName, Object.fromEntries(attributesOf(node)), content);
}

/** A number without the noise of binary fractions. */
export function tidy(value: number): number {
  return Number(value.toPrecision(10));
}
