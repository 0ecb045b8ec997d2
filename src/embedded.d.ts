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
