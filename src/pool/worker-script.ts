import { lazily } from './lazily.js';

/** A bundled classic script, or the import of a module that holds one. */
export type ScriptSource = string | (() => Promise<{ default: string }>);

export interface WorkerScript {
  source: ScriptSource;
  /** The kit's own scripts also ship as `dist/workers/NAME.js`, for pages that forbid Blob workers. */
  name?: string;
  /** Milliseconds in which an aborted job may still finish, unheard, so that its worker need not be ended. */
  abortGrace?: number;
}

export async function sourceText({ source }: WorkerScript): Promise<string> {
  return typeof source === 'string' ? source : (await lazily(source())).default;
}
