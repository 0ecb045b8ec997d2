import { chromeLauncher } from '@web/test-runner-chrome';
import {
  emulateMediaPlugin,
  sendKeysPlugin,
  sendMousePlugin,
  setViewportPlugin,
} from '@web/test-runner-commands/plugins';
import { launchOptions } from './scripts/browser.mjs';
import { freePort } from './test/support/ports.js';
import { mockRoutes } from './test/support/routes.js';

const options = await launchOptions();

const ARIMO = '/node_modules/@expo-google-fonts/arimo';

/** The elements take the page's font. This page brings its own, so that they have the same size on every machine. */
const testRunnerHtml = (framework) => `<!doctype html>
  <style>
    @font-face { font-family: Own; src: url(${ARIMO}/400Regular/Arimo_400Regular.ttf) }
    @font-face { font-family: Own; src: url(${ARIMO}/700Bold/Arimo_700Bold.ttf); font-weight: 700 }
    html { font-family: Own }
  </style>
  <body>
    <script type="module">
      await Promise.all([...document.fonts].map((face) => face.load()));
      await import('${framework}');
    </script>
  </body>`;

export default {
  files: 'test/**/*.browser.js',
  nodeResolve: true,
  hostname: '127.0.0.1',
  port: await freePort(),
  // Focus and key presses reach only the page in front.
  concurrency: 1,
  browsers: [Object.assign(chromeLauncher({ launchOptions: options }), { name: options.browser })],
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  // The test helpers bring a development build of Lit, which says so on every page.
  filterBrowserLogs: ({ args }) => !String(args[0]).includes('Lit is in dev mode'),
  testRunnerHtml,
  middleware: [mockRoutes],
  plugins: [sendKeysPlugin(), sendMousePlugin(), setViewportPlugin(), emulateMediaPlugin()],
  testFramework: { config: { timeout: 180_000 } },
};
