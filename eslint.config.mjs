import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The layers of src/, from the top. A folder imports only from the rows below its own, as docs/architecture.md shows. */
const LAYERS = [
  ['components', 'node'],
  ['api'],
  ['worker-sources'],
  ['pool'],
  ['garment'],
  ['graphics', 'sheet'],
  ['codecs'],
  ['common'],
];

const layerRules = LAYERS.flatMap((row, depth) =>
  row.map((folder) => {
    const forbidden = LAYERS.slice(0, depth + 1)
      .flat()
      .filter((other) => other !== folder);
    const pattern = { regex: `^(\\.\\./)+(${forbidden.join('|')})/`, message: 'See docs/architecture.md.' };
    return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns: [pattern] }] } };
  }),
);

export default defineConfig(
  { ignores: ['**/dist', '.build'] },
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { eqeqeq: ['error', 'always', { null: 'ignore' }], 'prefer-const': 'error' },
  },
  { files: ['test/**/*.browser.js'], languageOptions: { globals: globals.mocha } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'no-restricted-syntax': ['error', { selector: '[accessibility="private"]', message: 'Use #.' }],
    },
  },
  { files: ['{examples,test,types}/**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  // Lit calls a template's event listeners with the element as `this`.
  { files: ['src/components/**/*.ts'], rules: { '@typescript-eslint/unbound-method': 'off' } },
  layerRules,
);
