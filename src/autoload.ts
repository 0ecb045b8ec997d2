import elements from 'build:elements';
import placeholderCss from 'build:placeholders';
import { showFailure } from './loader/failure-notice.js';
import { mayBeStale, startNewerLoader } from './loader/newer-loader.js';

/** As in `common/timers.ts`, which this file does not import, so that it stays one small request. */
const LONGEST_LOAD_MS = 60_000;

/** The tags whose module is loading, has loaded or has failed, each with the elements that wait for it. */
const waiting = new Map<string, Set<Element>>();
const notices = new Map<string, Element[]>();
/** Resolves to true once a newer copy of this loader has taken over. */
let isReplaced: Promise<boolean>;

/** Keeps the tag's place while its module is on the way. A page that links `bobbin.css` has that from its first paint. */
function keepPlace(element: Element): void {
  const sheets = (element.getRootNode() as Partial<DocumentOrShadowRoot>).adoptedStyleSheets;
  if (sheets && !sheets.includes(placeholders)) sheets.push(placeholders);
}

function loadFor(element: Element): void {
  if (element.matches(':defined')) return;
  keepPlace(element);
  const tag = element.localName;
  const isNew = !waiting.has(tag);
  const known = waiting.get(tag)?.has(element);
  waiting.set(tag, (waiting.get(tag) ?? new Set()).add(element));
  if (isNew || (notices.has(tag) && !known)) void load(tag);
}

async function load(tag: string): Promise<void> {
  const removeNotices = (): void => {
    for (const notice of notices.get(tag) ?? []) notice.remove();
    notices.delete(tag);
  };
  const fail = (): void => {
    removeNotices();
    notices.set(
      tag,
      [...waiting.get(tag)!].map((element) => showFailure(element, () => void load(tag))),
    );
  };
  removeNotices();
  if (await isReplaced) return;
  const timer = setTimeout(fail, LONGEST_LOAD_MS);
  try {
    const element = await elements[tag]!();
    if (!customElements.get(tag)) customElements.define(tag, element);
    removeNotices();
    waiting.get(tag)!.clear();
  } catch (error) {
    // The kit may have been updated since the page was opened.
    if (await (isReplaced = isReplaced.then((is) => is || startNewerLoader()))) return;
    fail();
    reportError(error);
  } finally {
    clearTimeout(timer);
  }
}

/** Watches a document or an open shadow root, and the shadow roots in it, for Bobbin's tags. */
export function discover(root: Document | ShadowRoot): void {
  observer.observe(root, { childList: true, subtree: true });
  scan(root);
}

function scan(root: ParentNode): void {
  for (const element of root.querySelectorAll('*')) visit(element);
}

function visit(element: Element): void {
  const tag = element.localName;
  if (Object.hasOwn(elements, tag)) return loadFor(element);
  if (element.shadowRoot) return discover(element.shadowRoot);
  // Someone else's element gets its shadow root only once it is defined.
  if (tag.includes('-') && !undefinedTags.has(tag) && !element.matches(':defined')) {
    undefinedTags.add(tag);
    customElements.whenDefined(tag).then(
      () => scan(document),
      () => undefined,
    );
  }
}

function onChange(records: MutationRecord[]): void {
  for (const { addedNodes } of records) {
    for (const node of addedNodes) {
      if (!(node instanceof Element)) continue;
      visit(node);
      scan(node);
    }
  }
  if (Object.keys(elements).every((tag) => customElements.get(tag))) observer.disconnect();
}

const undefinedTags = new Set<string>();
let observer: MutationObserver;
let placeholders: CSSStyleSheet;

if (typeof document !== 'undefined') {
  placeholders = new CSSStyleSheet();
  placeholders.replaceSync(placeholderCss);
  observer = new MutationObserver(onChange);
  isReplaced = mayBeStale() ? startNewerLoader() : Promise.resolve(false);
  discover(document);
}
