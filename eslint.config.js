import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import astro from 'eslint-plugin-astro';
import lit from 'eslint-plugin-lit';
import svelte from 'eslint-plugin-svelte';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { findCircles, importsRule } from './scripts/layers.js';

const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });
const noLit = { regex: '^lit(/|$)', message: 'Markup belongs in components/.' };
const noDemo = { regex: '/demo/', message: 'Nothing imports the demo.' };
const noNode = { regex: '^node:|/node/', message: 'Browser code cannot import what runs in Node.' };
const noBundler = {
  regex: '^(vite|webpack|@rspack|rollup|esbuild|unplugin|next)(/|$)',
  message: 'Only a host knows its bundler.',
};
const strictCsp = {
  regex: '/(style-map|unsafe-html|unsafe-svg)\\.js$',
  message: 'A strict CSP blocks this. Use setStyle, or a template.',
};

export default defineConfig(
  { ignores: ['**/dist/', '.tmp/'] },
  js.configs.recommended,
  tseslint.configs.strict,
  lit.configs['flat/recommended'],
  {
    languageOptions: { globals: { ...globals.browser } },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] },
  },
  { files: ['*.js', 'scripts/**', 'test/**'], languageOptions: { globals: { ...globals.node } } },
  { files: ['test/apps/**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  { files: ['test/apps/**/*.astro'], extends: [astro.configs['flat/recommended']] },
  {
    files: ['test/apps/**/*.svelte'],
    extends: [svelte.configs.recommended],
    // The app has no base path.
    rules: { 'svelte/no-navigation-without-resolve': 'off' },
  },
  {
    files: ['test/apps/**/*.vue'],
    extends: [vue.configs['flat/essential']],
    // A page's file is named for its route.
    rules: { 'vue/multi-word-component-names': 'off' },
  },
  {
    files: ['test/apps/nuxt/**'],
    languageOptions: { globals: { useFetch: 'readonly', useHead: 'readonly' } },
  },
  { files: ['test/**/*.browser.js'], languageOptions: { globals: globals.mocha } },
  {
    files: ['src/**', 'components/**'],
    plugins: { layers: { rules: { imports: importsRule } } },
    rules: {
      'layers/imports': ['error', findCircles()],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'NewExpression[callee.name=Event]',
          message: 'Pages replace this global. Use CustomEvent.',
        },
      ],
      'no-restricted-properties': [
        'error',
        { property: 'innerHTML', message: 'Text stays text, and Trusted Types forbids this.' },
      ],
    },
  },
  { files: ['src/**'], rules: forbid(noLit, noDemo, noNode) },
  { files: ['src/node/**', 'src/entries/**'], rules: forbid(noLit, noDemo) },
  { files: ['src/node/server/**', 'src/node/source/**'], rules: forbid(noLit, noDemo, noBundler) },
  { files: ['components/**'], rules: forbid(noDemo, noNode, strictCsp) },
  {
    files: ['test/{src,scripts}/**/*.test.js'],
    rules: forbid({
      regex: '/dist/|/support/(app|browser|dev-server|project)\\.js$',
      message: 'A logic test needs no build and no browser. Import the source, or name the file *.e2e.js.',
    }),
  },
  {
    files: ['demo/**'],
    rules: forbid({
      regex: '/(src|components|dist)/',
      message: 'The demo uses only the public entry points.',
    }),
  },
);
