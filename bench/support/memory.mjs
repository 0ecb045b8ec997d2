import { existsSync, readFileSync } from 'node:fs';

/** No browser API sees a worker's peak, so it is taken from the system. */
export const canMeasureMemory = existsSync('/proc/self/status');

function megabytesOf(pid) {
  try {
    const status = readFileSync(`/proc/${pid}/status`, 'utf8');
    const field = (name) => Number(new RegExp(`${name}:\\s*(\\d+)`).exec(status)[1]) / 1024;
    return { now: field('VmRSS'), peak: field('VmHWM') };
  } catch {
    // The process of a page that was closed before may end at any moment.
    return { now: 0, peak: 0 };
  }
}

/** By how many MB a fresh page's process, with its workers, grows at most during `work`. */
export async function peakGrowth(browser, work) {
  const session = await browser.target().createCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  const before = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => ({ id, ...megabytesOf(id) }));
  await work();
  const growths = before.map(({ id, now, peak }) => (megabytesOf(id).peak > peak ? megabytesOf(id).peak - now : 0));
  return Math.max(...growths);
}
