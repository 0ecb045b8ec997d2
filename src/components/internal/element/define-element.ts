/** Registers a tag, unless this is a server or another copy of the kit has done it. */
export function defineElement(tag: string, element: CustomElementConstructor): void {
  if (typeof window !== 'undefined' && !customElements.get(tag)) customElements.define(tag, element);
}
