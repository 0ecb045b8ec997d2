import { join } from 'node:path';
import { writeWorkbook } from 'bobbin-elements';
import { root, startServer } from '../support/pages.js';

export const MODULE_LOADER = '<script type="module" src="/bobbin/bobbin.js"></script>';

/** What `runAll` of site/jobs.js gives where everything works. */
export const ALL_WELL = {
  'template-downloader': true,
  'design-dropzone': ['tee', 'PNG', 1200],
  'sheet-dropzone': ['M', 'L'],
  'roster-merge': 'PK',
  'sheet-viewer': 42,
  'sheet-exporter': 'PK',
};

/**
 * Someone else's site that has the kit at `/bobbin/`, and a copy at `/copy/`. It allows every origin to read it.
 * `page({ head, body, policy })` gives the URL of a new page, and `requests` lists the paths asked for.
 */
export async function startHostSite(mounts = {}) {
  const prices = await writeWorkbook(
    [
      ['Item', 'Price'],
      ['Track top', 42],
    ],
    { format: 'biff8', type: 'buffer' },
  );
  const made = new Map([['/made/prices.xls', { content: prices }]]);
  const requests = [];

  function intercept(request, response) {
    requests.push(request.url);
    response.setHeader('access-control-allow-origin', '*');
    response.setHeader('cache-control', 'no-store');
    const answer = request.url === '/favicon.ico' ? {} : made.get(request.url);
    return answer && response.writeHead(200, answer.headers).end(answer.content);
  }

  const folders = { '/bobbin/': 'dist', '/copy/': 'dist', '/kit/': 'demo/kit', '/site/': 'test/embedding/site' };
  const own = Object.entries(folders).map(([prefix, folder]) => [prefix, join(root, folder)]);
  const url = await startServer({ ...Object.fromEntries(own), ...mounts }, { intercept });

  function page({ head = MODULE_LOADER, body = '', policy } = {}) {
    const path = `/made/${made.size}.html`;
    const headers = {
      'content-type': 'text/html; charset=utf-8',
      ...(policy && { 'content-security-policy': policy }),
    };
    made.set(path, { headers, content: `<!doctype html><html lang="en"><title>Host</title>${head}<body>${body}` });
    return url + path;
  }
  return { url, page, requests };
}

export function runAll(page, options) {
  return page.evaluate(async (given) => (await import('/site/jobs.js')).runAll(given), options);
}
