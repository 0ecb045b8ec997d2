import elements from 'build:elements';

const waiting = new Map(Object.entries(elements));

function loadFor(element: Element): void {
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

if (typeof document !== 'undefined') {
  observer = new MutationObserver(onChange);
  discover(document);
}
