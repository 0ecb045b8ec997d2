import { useHost } from '../pool/host.js';
import { nodeHost } from './node-host.js';

useHost(nodeHost);

export * from '../index.js';
