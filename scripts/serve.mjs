import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, resolve, sep } from 'node:path';

const TYPES = {
  '.css': 'text/css',
  '.csv': 'text/csv',
  '.html': 'text/html; charset=utf-8',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.mjs': 'text/javascript',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.wasm': 'application/wasm',
  '.woff2': 'font/woff2',
};

async function findFile(mounts, pathname) {
  const prefix = Object.keys(mounts)
    .filter((each) => pathname.startsWith(each))
    .sort((a, b) => b.length - a.length)[0];
  if (prefix === undefined) return undefined;
  const folder = resolve(mounts[prefix]);
  const path = join(
    folder,
    decodeURIComponent(pathname.slice(prefix.length)),
    pathname.endsWith('/') ? 'index.html' : '',
  );
  const found = path.startsWith(folder + sep) ? await stat(path).catch(() => undefined) : undefined;
  return found?.isFile() ? { path, size: found.size } : undefined;
}

/**
 * Serves folders on loopback. `mounts` maps a path prefix, such as `/bobbin/`, to a folder.
 * `intercept(request, response)` sees each request first, and returns true if it has answered.
 */
export async function serve(mounts, { port = 0, intercept } = {}) {
  async function answer(request, response) {
    if (await intercept?.(request, response)) return;
    const file = await findFile(mounts, new URL(request.url, 'http://localhost').pathname);
    if (!file) return void response.writeHead(404).end('Not found');
    const type = TYPES[extname(file.path)] ?? 'application/octet-stream';
    response.writeHead(200, { 'content-type': type, 'content-length': file.size });
    createReadStream(file.path).pipe(response);
  }
  const server = createServer((request, response) =>
    answer(request, response).catch(() => response.writeHead(400).end()),
  );
  await new Promise((listening, failed) => server.once('error', failed).listen(port, '127.0.0.1', listening));
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
