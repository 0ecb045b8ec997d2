import assert from 'node:assert/strict';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { root, startBrowser } from '../support/pages.js';
import { pack, projectWith, succeed } from './consumer.js';
import { startHostSite } from './host-site.js';

const tarball = await pack();
const open = await startBrowser();

/** The versions that these trials were written against, so that a new release elsewhere cannot fail them. */
const TOOLS = ['vite@7.3.8', 'typescript@5.9.3'];
const react = (version, types, domTypes) => [
  `react@${version}`,
  `react-dom@${version}`,
  `@types/react@${types}`,
  `@types/react-dom@${domTypes}`,
];
const mountReact = (name) => `
  import { createElement } from 'react';
  import { createRoot } from 'react-dom/client';
  import { ${name} } from './react/${name.toLowerCase()}.tsx';
  createRoot(document.body.appendChild(document.createElement('div'))).render(createElement(${name}));`;

const TRIALS = {
  'React 18': {
    packages: react('18.3.1', '18.3.12', '18.3.1'),
    check: ['tsc'],
    include: ['react/wrapped.tsx', 'types.ts'],
    mains: [mountReact('Wrapped')],
  },
  'React 19': {
    packages: react('19.3.1', '19.3.4', '19.3.0'),
    check: ['tsc'],
    include: ['react'],
    mains: [mountReact('Wrapped'), mountReact('Native')],
  },
  Vue: {
    packages: ['vue@3.5.48', '@vitejs/plugin-vue@6.1.2', 'vue-tsc@3.4.4'],
    check: ['vue-tsc'],
    include: ['vue/*.vue'],
    config: `import vue from '@vitejs/plugin-vue';
      export default { plugins: [vue({ template: { compilerOptions: { isCustomElement: (tag) => tag.includes('-') } } })] };`,
    mains: [`import { createApp } from 'vue'; import App from './vue/App.vue'; createApp(App).mount(document.body);`],
  },
  Svelte: {
    packages: ['svelte@5.61.1', '@sveltejs/vite-plugin-svelte@6.2.4', 'svelte-check@4.8.1'],
    check: ['svelte-check', '--tsconfig', 'tsconfig.json'],
    include: ['svelte/*.svelte'],
    config: `import { svelte } from '@sveltejs/vite-plugin-svelte'; export default { plugins: [svelte()] };`,
    mains: [
      `import { mount } from 'svelte'; import App from './svelte/App.svelte'; mount(App, { target: document.body });`,
    ],
  },
};

const compilerOptions = {
  strict: true,
  noEmit: true,
  target: 'ES2022',
  module: 'ESNext',
  moduleResolution: 'Bundler',
  jsx: 'react-jsx',
  types: [],
};

for (const [name, { packages, check, include, config = 'export default {};', mains }] of Object.entries(TRIALS)) {
  it(`${name} type-checks, sets properties and hears events, from the packed package`, async (test) => {
    const project = await projectWith(tarball, ...TOOLS, ...packages);
    const write = (file, text) => writeFileSync(join(project, file), text);
    const runTool = (tool, ...args) => succeed(join(project, 'node_modules/.bin', tool), args, project);
    cpSync(join(root, 'test/embedding/frameworks'), project, { recursive: true });
    write('tsconfig.json', JSON.stringify({ compilerOptions, include }));
    write('vite.config.js', config);
    await runTool(...check);

    const site = await startHostSite({ '/': join(project, 'dist') });
    for (const main of mains) {
      write('index.html', `<!doctype html><body><script type="module">${main}</script>`);
      await runTool('vite', 'build');
      const page = await open(test, `${site.url}/`);
      await page.locator('sheet-exporter:not([disabled]) >>> button').click();
      const output = await page.waitForSelector('output:not(:empty)');
      await page.waitForFunction(({ textContent }) => textContent !== '', {}, output);
      assert.deepEqual([await output.evaluate(({ textContent }) => textContent.trim()), page.faults], ['42', []]);
    }
  });
}
