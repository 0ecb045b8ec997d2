import { attributesOf, descendants, type SvgElement } from '../../graphics/svg/document/dom.js';

/** What runs, what can set an attribute to something that runs, and the HTML that opens other pages. */
const ACTIVE_ELEMENT = /(^|:)(script|handler|listener|set|animate\w*|discard|iframe|frame|object|embed|meta|base)$/i;
const EVENT_ATTRIBUTE = /(^|:)on[a-z]+$/i;
const ADDRESS_ATTRIBUTE = /(^|:)(href|src|action|formaction)$/i;
const PICTURE_ELEMENT = /(^|:)(image|feImage|img|font-face-uri)$/;

/** Templates and print files keep a pattern's elements, and other people open them in a browser. */
export function removeActiveContent(root: SvgElement): void {
  for (const element of descendants(root)) {
    if (ACTIVE_ELEMENT.test(element.localName)) element.remove();
    for (const [name, value] of attributesOf(element)) {
      const isActive = EVENT_ATTRIBUTE.test(name) || (ADDRESS_ATTRIBUTE.test(name) && canRun(value, element));
      if (isActive) element.removeAttribute(name);
    }
  }
}

/** Browsers skip spaces and control characters in a scheme. Nothing runs in a file that is shown as a picture. */
function canRun(address: string, { localName }: SvgElement): boolean {
  const scheme = address.slice(0, Math.max(0, address.indexOf(':'))).replace(/[\s\p{Cc}]/gu, '');
  return /^(java|vb)script$/i.test(scheme) || (/^data$/i.test(scheme) && !PICTURE_ELEMENT.test(localName));
}
