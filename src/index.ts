export type { Source } from './api/source.js';
export { BobbinError, type ErrorCode, type Warning } from './common/errors.js';
export type { CallOptions, Progress } from './common/progress.js';
export { setWorkerPath } from './pool/browser-host.js';
export { createPool, type MapOptions, type Pool, type PoolOf, type PoolOptions } from './pool/create-pool.js';
export type { RunOptions } from './pool/pool-worker.js';
export type { Job, JobContext } from './pool/protocol.js';
export { registerStrings } from './locales/wordings.js';
