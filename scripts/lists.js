// After a change here, `npm run derive` or any build writes the rest. docs/architecture.md has the steps.

/** Each is `src/core/kinds/<name>.ts` and `components/controls/<name>.ts`. */
export const KINDS = [
  'int',
  'float',
  'bool',
  'color',
  'string',
  'option',
  'date',
  'easing',
  'image',
  'vector',
  'range',
];

/** The kinds that a part of a template may have. An app with a template or a flag loads them all. */
export const PART_KINDS = ['int', 'float', 'bool', 'color', 'string', 'option', 'date', 'easing'];

/** The kinds whose controls come with the window. Any other loads when the page has a tweak of its kind. */
export const COMMON_KINDS = ['int', 'float', 'bool', 'color', 'string'];

/** In the order of their tabs. Each is `src/tools/<id>/` and `components/tools/<id>/`. */
export const TOOLS = ['tweaks', 'inspect', 'measure', 'compare', 'console', 'replay', 'info'];
