const attempts = new Map();

async function upload(request, query) {
  const chunks = [];
  for await (const chunk of request) chunks.push(chunk);
  const attempt = (attempts.get(query.get('id')) ?? 0) + 1;
  attempts.set(query.get('id'), attempt);
  if (attempt <= Number(query.get('fail'))) return { status: 503, body: 'Try later' };
  const form = await new Response(Buffer.concat(chunks), { headers: request.headers }).formData();
  const fields = [...form].map(async ([name, value]) =>
    typeof value === 'string'
      ? { name, text: value }
      : { name, filename: value.name, size: value.size, text: await value.slice(0, 65_536).text() },
  );
  return { status: 200, type: 'application/json', body: JSON.stringify(await Promise.all(fields)) };
}

/**
 * What the server of the browser tests does beside serving files.
 *
 * - `?hang` on any URL is never answered, so the work that waits for it is unfinished however slow the test is.
 * - `/mock/upload` answers with the posted fields as JSON; with `?id=X&fail=N`, the first N attempts get a 503.
 * - `/mock/login/…` is a login page with status 200, and `/mock/status/N` answers with that status.
 */
export async function mockRoutes(context, next) {
  const query = new URLSearchParams(context.querystring);
  if (query.has('hang')) return void (context.respond = false);
  const [, folder, route, argument] = context.path.split('/');
  if (folder !== 'mock') return next();
  const login =
    '<!doctype html><html><head><title>Sign in</title></head><body><form><input type="password"></form></body></html>';
  if (route === 'upload') Object.assign(context, await upload(context.req, query));
  else if (route === 'login') Object.assign(context, { type: 'text/html', body: login });
  else if (route === 'status') Object.assign(context, { status: Number(argument), body: 'Mock' });
}
