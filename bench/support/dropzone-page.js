// A visitor at a <sheet-dropzone>, in the page.

export async function addDropzone() {
  const element = document.body.appendChild(document.createElement('sheet-dropzone'));
  await import('/dist/bobbin.js');
  await customElements.whenDefined('sheet-dropzone');
  await element.updateComplete;
  await painted();
  return element;
}

/** A frame's callbacks run before it is painted, and a task that they post runs after. */
function painted() {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

/** Resolves once the element has changed so that `test` holds, and that is on the screen. */
export function shown(element, test) {
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!test(element.shadowRoot)) return;
      observer.disconnect();
      resolve(painted());
    });
    observer.observe(element.shadowRoot, { childList: true, subtree: true, attributes: true, characterData: true });
  });
}

/** Resolves once the whole file has been read. */
export function drop(element, file) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(file);
  return new Promise((resolve, reject) => {
    element.addEventListener('bobbin-load', resolve);
    element.addEventListener('bobbin-error', ({ detail }) => reject(new Error(detail.message)));
    element.dispatchEvent(new DragEvent('drop', { dataTransfer }));
  });
}

/** Nodes of every kind, with text, comments and those in shadow roots. */
export function nodeCount(node = document) {
  let count = 1 + (node.shadowRoot ? nodeCount(node.shadowRoot) : 0);
  for (const child of node.childNodes) count += nodeCount(child);
  return count;
}
