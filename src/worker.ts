export { expose } from './pool/expose.js';
export type { Job, JobContext } from './pool/protocol.js';
