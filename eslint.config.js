import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import lit from 'eslint-plugin-lit';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const TOOLS = ['tweaks', 'inspect', 'measure', 'compare', 'console', 'info'];

const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });
const noLit = { regex: '^lit(/|$)', message: 'Markup belongs in components/.' };
const noComponents = { regex: '/components/', message: 'Imports go from components/ to src/, never back.' };
const noDemo = { regex: '/demo/', message: 'Nothing imports the demo.' };
const noNode = { regex: '^node:|/plugin/', message: 'Browser code cannot import what runs in Node.' };
const strictCsp = {
  regex: '/(style-map|unsafe-html|unsafe-svg)\\.js$',
  message: 'A strict CSP blocks this. Use setStyle, or a template.',
};
const noSiblings = (folders) => ({
  regex: `^\\.\\./(${folders.join('|')})/`,
  message: 'What two tools need belongs in components/ui or src/page.',
});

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
  { files: ['test/**/*.browser.js'], languageOptions: { globals: globals.mocha } },
  {
    files: ['src/**', 'components/**'],
    rules: {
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
  { files: ['src/**'], rules: forbid(noLit, noComponents, noDemo, noNode) },
  { files: ['src/node/**', 'src/entries/**'], rules: forbid(noLit, noDemo) },
  { files: ['components/**'], rules: forbid(noDemo, noNode, strictCsp) },
  {
    files: [...TOOLS, 'ui'].map((folder) => `components/${folder}/**`),
    rules: forbid(noDemo, noNode, strictCsp, noSiblings([...TOOLS, 'overlay'])),
  },
  {
    files: ['demo/**'],
    rules: forbid({
      regex: '/(src|components|dist)/',
      message: 'The demo uses only the public entry points.',
    }),
  },
);
