import elements from 'build:elements';

/** A slow answer must not keep the tags from loading. */
const LONGEST_WAIT_MS = 2000;
const HASHED_FILE = /[\w-]+-[\w-]{8}\.js/g;

/** Whether the browser took this script from its cache without asking the server. It does not tell for another origin. */
export function mayBeStale(): boolean {
  const [timing] = performance.getEntriesByName(import.meta.url) as PerformanceResourceTiming[];
  return !timing?.transferSize && !import.meta.url.includes('build=');
}

/**
 * Only the entries of `dist/` keep their names from build to build, so a cached loader may name files that are gone.
 * This asks the server for the present loader. If that is another, it starts it, and resolves to true.
 */
export async function startNewerLoader(): Promise<boolean> {
  const own = import.meta.url;
  // In a page's own bundle, this is the bundler's business.
  if (!/^http.*\/bobbin\.js(\?|$)/.test(own)) return false;
  try {
    const response = await fetch(own, { cache: 'no-cache', signal: AbortSignal.timeout(LONGEST_WAIT_MS) });
    const files: string[] = (await response.text()).match(HASHED_FILE) ?? [];
    const ownFiles = Object.values(elements).join().match(HASHED_FILE) ?? [];
    if (!response.ok || files.length === 0 || ownFiles.every((file) => files.includes(file))) return false;
    const build = files.map((file) => file.slice(-7, -3)).join('');
    document.head.append(
      Object.assign(document.createElement('script'), { type: 'module', src: `${own.split('?')[0]}?build=${build}` }),
    );
    return true;
  } catch {
    return false;
  }
}
