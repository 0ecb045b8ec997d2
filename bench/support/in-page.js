// Helpers for the code that a case runs in the page: `await import('/bench/support/in-page.js')`.

/** Milliseconds that `work` takes. */
export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/**
 * The longest time, in ms, for which the page ran no timer during `work`: an upper bound on its longest task, since it
 * adds up tasks that run back to back. The tasks over 50 ms that the browser itself reports go to `window.longTasks`.
 */
export async function longestTask(work) {
  const reported = [];
  const observer = new PerformanceObserver((list) => reported.push(...list.getEntries()));
  observer.observe({ type: 'longtask' });
  let last = performance.now();
  let longest = 0;
  const beat = setInterval(() => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  });
  await work();
  // The rendering that the work caused counts too.
  await new Promise((resolve) => setTimeout(resolve, 100));
  clearInterval(beat);
  observer.disconnect();
  (window.longTasks ??= []).push(reported.map(({ duration }) => duration));
  return longest;
}

/** Posts one message to a worker and gives its answer. */
export function askWorker(worker, message, transfer = []) {
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = ({ message: reason }) => reject(new Error(reason));
    worker.postMessage(message, transfer);
  });
}

export async function fetchFile(url) {
  return new File([await (await fetch(url)).arrayBuffer()], url.split('/').pop());
}
