import { DOMParser } from 'linkedom/worker';
import { SaxesParser } from 'saxes';
import { BobbinError } from '../../../common/errors.js';
import type { Phrase } from '../../../common/phrase.js';
import { createElement, isForeign, type SvgDocument, type SvgElement } from './dom.js';
import { expandEntities } from './entities.js';
import { SVG_LIMITS } from './limits.js';
import { normaliseTag, ROOT_SCOPE, type Scope } from './namespaces.js';
import { say } from '../phrases.js';

/** The first tag that is not inside a comment or a quoted entity value. */
const PROLOG_TOKEN = /<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)|"[^"]*"|'[^']*'|<([^\s!?<>/]+)/g;
const HTML_START = /^(html|head|body|title|meta|div|h1|p|br|form|script|center)$/i;

/**
 * Gives the root of a linkedom tree, without comments and processing instructions. saxes does the reading, because
 * linkedom's own parser silently repairs a file that is cut off.
 */
export function parseSvg(text: string, name: string | Phrase = say('unnamed')): SvgElement {
  const source = text.trim();
  if (!source) throw new BobbinError('empty', say('empty', { name }));
  const start = rootStart(source, name);
  const prolog = source.slice(0, start);
  // The prolog's line ends stay, so that a fault is reported with the line that an editor shows.
  return buildTree(prolog.replace(/[^\n]+/g, '') + expandEntities(prolog, source.slice(start), name), name);
}

function rootStart(source: string, name: string | Phrase): number {
  if (!source.startsWith('<')) throw new BobbinError('unsupported-format', say('notSvg', { name }));
  for (const { 1: tag, index } of source.matchAll(PROLOG_TOKEN)) {
    if (tag === undefined) continue;
    if (/^([^:]+:)?svg$/.test(tag)) return index;
    if (index + tag.length + 1 === source.length) break;
    const isPage = HTML_START.test(tag) || /<!doctype\s+html/i.test(source.slice(0, index));
    throw new BobbinError('unsupported-format', say(isPage ? 'webPage' : 'notSvg', { name }));
  }
  throw new BobbinError('corrupt', say('cutOff', { name }));
}

function buildTree(source: string, name: string | Phrase): SvgElement {
  const ownerDocument = new DOMParser().parseFromString('', 'image/svg+xml') as unknown as SvgDocument;
  const parser = new SaxesParser();
  const open: { element: SvgElement; scope: Scope }[] = [];
  let root: SvgElement | undefined;
  let count = 0;
  let ended = false;

  parser.on('opentag', (tag) => {
    if (open.length >= SVG_LIMITS.depth) {
      throw new BobbinError('too-large', say('depthLimit', { name, limit: SVG_LIMITS.depth }));
    }
    if (++count > SVG_LIMITS.elements) {
      throw new BobbinError('too-large', say('elementLimit', { name, limit: SVG_LIMITS.elements }));
    }
    const parent = open.at(-1);
    const { scope, ...normal } = normaliseTag(tag, parent?.scope ?? ROOT_SCOPE);
    const element = createElement({ ownerDocument }, normal.name, normal.attributes);
    parent?.element.appendChild(element);
    root ??= element;
    open.push({ element, scope });
  });
  parser.on('closetag', () => open.pop());
  const addText = (text: string): void => open.at(-1)?.element.appendChild(ownerDocument.createTextNode(text));
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('error', ({ message }) => {
    const reason = message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 100);
    throw new BobbinError('corrupt', say(ended ? 'cutOff' : 'malformed', { name, line: parser.line, reason }));
  });

  parser.write(source);
  ended = true;
  parser.close();
  if (!root || isForeign(root)) throw new BobbinError('unsupported-format', say('notSvg', { name }));
  return root;
}
