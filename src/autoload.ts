import elements from 'build:elements';
import placeholderCss from 'build:placeholders';

const waiting = new Map(Object.entries(elements));

/** Keeps the tag's place while its module is on the way. A page that links `bobbin.css` has that from its first paint. */
function keepPlace(element: Element): void {
  const sheets = (element.getRootNode() as Partial<DocumentOrShadowRoot>).adoptedStyleSheets;
  if (sheets && !sheets.includes(placeholders)) sheets.push(placeholders);
}

function loadFor(element: Element): void {
  if (!element.matches(':defined')) keepPlace(element);
  const tag = element.localName;
  const load = waiting.get(tag);
  waiting.delete(tag);
  load?.().catch(reportError);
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
  if (waiting.size === 0) observer.disconnect();
}

const undefinedTags = new Set<string>();
let observer: MutationObserver;
let placeholders: CSSStyleSheet;

if (typeof document !== 'undefined') {
  placeholders = new CSSStyleSheet();
  placeholders.replaceSync(placeholderCss);
  observer = new MutationObserver(onChange);
  discover(document);
}
