import { escapeXml, validXmlText } from '../../../codecs/xml/escapes.js';
import { type Attributes, attributesOf, type SvgNode } from './dom.js';

export const SVG_TYPE = 'image/svg+xml';
export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

const UNUSUAL = /[^ !#-%'-;=?-~]/;

/** Makes any text safe as an attribute's value or as content. A parser would change raw tabs and line ends. */
export function escapeText(text: string): string {
  return UNUSUAL.test(text) ? escapeXml(validXmlText(text), /[&<>"\t\n\r]/g) : text;
}

/** An element's markup, around content that is markup already. */
export function markup(name: string, attributes: Attributes, content = ''): string {
  let tag = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) tag += ` ${key}="${escapeText(String(value))}"`;
  }
  return content ? `${tag}>${content}</${name}>` : `${tag}/>`;
}

/** linkedom's own `toString` writes control characters as they are, and leaves out some empty attributes. */
export function serialize(node: SvgNode): string {
  if (node.nodeType === 3) return escapeXml(validXmlText(node.data), /[&<>\r]/g);
  let content = '';
  for (let child = node.firstChild; child; child = child.nextSibling) content += serialize(child);
  return markup(node.localName, Object.fromEntries(attributesOf(node)), content);
}

/** A number without the noise of binary fractions. */
export function tidy(value: number): number {
  return Number(value.toPrecision(10));
}
