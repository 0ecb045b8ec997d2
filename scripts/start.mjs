// Serves demo/ and dist/ as they are on disk, so that a reload shows what `npm run dev` has rebuilt.
import { generate } from './demo/generate.mjs';
import { serve } from './serve.mjs';

const USUAL_PORT = 8000;
const GENERATED = '.build/demo-generated';
const mounts = { '/': 'demo', '/bobbin/': 'dist', '/generated/': GENERATED };

console.log('Making the demo’s samples…');
await generate(GENERATED);

const { PORT } = process.env;
const { url } = await serve(mounts, { port: Number(PORT || USUAL_PORT) }).catch((error) => {
  if (PORT || error.code !== 'EADDRINUSE') throw error;
  return serve(mounts);
});
console.log(`\nThe demo is at ${url}/\n`);
