export interface Progress {
  done: number;
  total: number;
}

export type OnProgress = (progress: Progress) => void;

/** What every long call takes. */
export interface CallOptions {
  signal?: AbortSignal;
  onProgress?: OnProgress;
}
