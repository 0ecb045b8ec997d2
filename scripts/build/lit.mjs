/**
 * Two changes to the bundled Lit, each of which fails the build if Lit's code no longer fits it.
 * Lit's own Node build would do the first, but it also puts a fake `customElements` on the server's global object.
 */
const PATCHES = [
  // Importing an element on a server must not throw.
  {
    file: '/@lit/reactive-element/reactive-element.js',
    find: /extends HTMLElement\b/,
    replacement: 'extends (globalThis.HTMLElement ?? class {})',
  },
  {
    file: '/@lit/reactive-element/css-tag.js',
    find: /=>(\w+) instanceof CSSStyleSheet\?\(/,
    replacement: '=>globalThis.CSSStyleSheet && $1 instanceof CSSStyleSheet?(',
  },
  {
    file: '/lit-html/lit-html.js',
    find: /=document,/,
    replacement: '=globalThis.document ?? { createTreeWalker: () => ({}) },',
  },
  // A page allows a Trusted Types policy's name once, so a second copy of the kit has to use the first one's.
  {
    file: '/lit-html/lit-html.js',
    find: /\w+\.createPolicy\("lit-html",\{[^}]*\}\)/,
    replacement: '(globalThis[Symbol.for("bobbin.lit-html")] ??= $&)',
  },
];

export function patchLit() {
  return {
    name: 'patch-lit',
    transform(code, id) {
      const patches = PATCHES.filter(({ file }) => id.replaceAll('\\', '/').endsWith(file));
      if (patches.length === 0) return null;
      return patches.reduce((patched, { find, replacement }) => {
        if (!find.test(patched)) this.error(`${id} no longer holds ${find}`);
        return patched.replace(find, replacement);
      }, code);
    },
  };
}
