/** A job with all that it imports, bundled by the plug-in of `bobbin-elements/rollup`. Pass it to `createPool`. */
declare module '*?inline-worker' {
  const source: string;
  export default source;
}
