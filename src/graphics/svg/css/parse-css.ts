import type { CssNode, List } from 'css-tree';
import parse from 'css-tree/parser';
import { parse as parseSelectors, type Selector } from 'css-what';

export interface Declaration {
  property: string;
  value: string;
  important: boolean;
}

/** Where something stands in its style sheet's text. */
interface Span {
  start: number;
  end: number;
}

export interface Rule extends Span {
  /** None where the rule's selectors are not valid, which makes a browser drop it. */
  selectors: Selector[][];
  /** The declarations with their brackets, as written. */
  block: string;
  declarations: Declaration[];
  /** Whether it applies only in print, in a dark scheme and the like. */
  conditional: boolean;
}

export interface StyleSheet {
  rules: Rule[];
  fontFaces: Span[];
}

const COMMENT = /\/\*[^]*?(?:\*\/|$)/g;
const SHALLOW = { parseValue: false, parseRulePrelude: false, parseAtrulePrelude: false, parseCustomProperty: false };

export function isForScreen(media = ''): boolean {
  return !media.trim() || media.split(',').some((query) => /^\s*(only\s+)?(all|screen)\s*$/i.test(query));
}

export function parseStyleSheet(text: string): StyleSheet {
  const sheet: StyleSheet = { rules: [], fontFaces: [] };
  const spanOf = ({ loc }: CssNode): Span => ({ start: loc?.start.offset ?? 0, end: loc?.end.offset ?? 0 });
  const visit = (node: CssNode, conditional: boolean): void => {
    if (node.type === 'Rule' && node.prelude.type === 'Raw') {
      const { start, end } = spanOf(node.block);
      const [selectors, declarations] = [selectorsIn(node.prelude.value), declarationsIn(node.block.children)];
      sheet.rules.push({ ...spanOf(node), selectors, block: text.slice(start, end), declarations, conditional });
    } else if (node.type === 'Atrule') {
      const name = node.name.toLowerCase();
      const query = node.prelude?.type === 'Raw' ? node.prelude.value : '';
      if (name === 'font-face') sheet.fontFaces.push(spanOf(node));
      if (!/^(media|supports|layer)$/.test(name)) return;
      node.block?.children.forEach((child) => visit(child, conditional || (name === 'media' && !isForScreen(query))));
    }
  };
  const tree = parse(text, { ...SHALLOW, positions: true });
  if (tree.type === 'StyleSheet') tree.children.forEach((node) => visit(node, false));
  return sheet;
}

function selectorsIn(text: string): Selector[][] {
  try {
    return parseSelectors(text.replace(COMMENT, '').trim());
  } catch {
    return [];
  }
}

export function parseDeclarations(text: string): Declaration[] {
  // Drawings have a style attribute a shape, and nearly all can be split as they are, far faster than by a tokenizer.
  if (!/["'\\!{]|\/\*|\([^)]*;/.test(text)) {
    return text.split(';').flatMap((item) => {
      const colon = item.indexOf(':');
      return colon < 0 ? [] : declaration(item.slice(0, colon), item.slice(colon + 1), false);
    });
  }
  const tree = parse(text, { ...SHALLOW, context: 'declarationList' });
  return tree.type === 'DeclarationList' ? declarationsIn(tree.children) : [];
}

function declarationsIn(nodes: List<CssNode>): Declaration[] {
  return nodes
    .toArray()
    .flatMap((node) =>
      node.type === 'Declaration' && node.value.type === 'Raw'
        ? declaration(node.property, node.value.value.replace(COMMENT, ''), Boolean(node.important))
        : [],
    );
}

function declaration(name: string, value: string, important: boolean): Declaration[] {
  const property = name.includes('--') ? name.trim() : name.trim().toLowerCase();
  return value.trim() ? [{ property, value: value.trim(), important }] : [];
}

/** Replaces spans of a style sheet, which must not overlap, and drops its comments. */
export function editStyleSheet(text: string, edits: (Span & { text: string })[]): string {
  let result = '';
  let position = 0;
  for (const edit of [...edits].sort((a, b) => a.start - b.start)) {
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return (result + text.slice(position)).replace(COMMENT, '').replace(/\n\s*\n/g, '\n');
}
