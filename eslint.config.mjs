import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const mayNotImport = (files, folders) => ({
  files,
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: [{ regex: `^\\.\\./(.*/)?(${folders.join('|')})/`, message: 'See docs/architecture.md.' }] },
    ],
  },
});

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
    },
  },
  { files: ['{examples,test,types}/**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  // Lit calls a template's event listeners with the element as `this`.
  { files: ['src/components/**/*.ts'], rules: { '@typescript-eslint/unbound-method': 'off' } },
  mayNotImport(
    ['src/{common,codecs,sheet,graphics,garment}/**'],
    ['api', 'components', 'node', 'pool', 'worker-sources'],
  ),
  mayNotImport(['src/{api,pool,worker-sources}/**'], ['components', 'node']),
  mayNotImport(['src/components/**'], ['node']),
);
