/** `src/worker-sources/NAME.ts`, bundled to one classic script. */
declare module 'worker:*' {
  const source: string;
  export default source;
}

/** A package's binary file, deflated (raw) and then written as base64. */
declare module 'deflated:*' {
  const base64: string;
  export default base64;
}

/** The import of each element's class, by tag: one for each `src/components/TAG/define.ts`. */
declare module 'build:elements' {
  const elements: Record<string, () => Promise<CustomElementConstructor>>;
  export default elements;
}

/** The text of `src/bobbin.css`. */
declare module 'build:placeholders' {
  const css: string;
  export default css;
}

/** A hash of `dist/workers/`. In a worker file's URL, it keeps a cached one from serving a newer page. */
declare module 'build:workers-version' {
  const version: string;
  export default version;
}
