import { serve } from './serve.mjs';

const USUAL_PORT = 8000;
const mounts = { '/': 'demo', '/bobbin/': 'dist' };

const { PORT } = process.env;
const { url } = await serve(mounts, { port: Number(PORT ?? USUAL_PORT) }).catch((error) => {
  if (PORT || error.code !== 'EADDRINUSE') throw error;
  return serve(mounts);
});
console.log(`\nThe demo is at ${url}/\n`);
