/** libwebp's decoder. The package's own types need those of the DOM and of Emscripten. */
declare module '@jsquash/webp/codec/dec/webp_dec.js' {
  export default function create(options: {
    locateFile: (name: string) => string;
    instantiateWasm: (imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void) => void;
  }): Promise<{
    decode(bytes: Uint8Array): { width: number; height: number; data: Uint8ClampedArray<ArrayBuffer> } | null;
  }>;
}
