import { expose } from '../pool/expose.js';

// `createPool` appends a call of this with the text of the caller's function.
Object.assign(globalThis, { bobbinExpose: expose });
