const UNSEEN = new Set(['script', 'style', 'template', 'svg']);
const BLOCKS = new Set(['p', 'div', 'li', 'tr', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6']);
const NOT_DATA = new Set(['hidden', 'password', 'button', 'submit', 'reset', 'image', 'file']);
/** Stands in for a line break that is meant, while the white space of the markup is collapsed. A parsed page has no U+0000. */
const LINE_BREAK = '\0';

const keepingLines = (text: string): string => text.replaceAll('\n', LINE_BREAK);

function controlText(element: Element): string | undefined {
  if (element.localName === 'select') {
    return [...(element as HTMLSelectElement).selectedOptions].map(({ label }) => label).join(', ');
  }
  if (element.localName !== 'input' && element.localName !== 'textarea') return undefined;
  const { type, value, checked } = element as HTMLInputElement;
  if (type === 'checkbox' || type === 'radio') return checked ? ' TRUE ' : ' FALSE ';
  return NOT_DATA.has(type) ? '' : keepingLines(value);
}

function nodeText(node: Node): string {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue!;
  if (node.nodeType !== Node.ELEMENT_NODE) return '';
  const element = node as Element;
  const name = element.localName;
  if (UNSEEN.has(name) || element.hasAttribute('hidden')) return '';
  if (name === 'br') return LINE_BREAK;
  if (name === 'img') return element.getAttribute('alt') ?? '';
  return controlText(element) ?? (name === 'pre' ? keepingLines(contentText(element)) : contentText(element));
}

function contentText(parent: Element): string {
  let text = '';
  for (let child = parent.firstChild; child; child = child.nextSibling) {
    const { localName: name } = child as Element;
    const isBlock = BLOCKS.has(name);
    if (isBlock && /[^\s\0]\s*$/.test(text)) text += LINE_BREAK;
    text += nodeText(child) + (isBlock ? LINE_BREAK : name === 'td' || name === 'th' ? ' ' : '');
  }
  return text;
}

/** What a cell shows. `innerText` would lay the page out, and leaves out fields and a table that is not on show. */
export function cellText(cell: Element): string {
  const raw = contentText(cell);
  if (cell.getAttribute('data-t') === 's') return raw.replaceAll(LINE_BREAK, '\n');
  const text = raw.replace(/[ \t\r\n]+/g, ' ').replace(/ ?\0 ?/g, '\n');
  return text.trim();
}
