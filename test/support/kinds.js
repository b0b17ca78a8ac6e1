import { tweak } from '../../src/entries/tweaklens/index.js';

/** One sample of each kind, for the suites that every kind has to pass. */
export const KINDS = [
  { kind: 'int', start: 12, options: { unit: 'px' }, css: '12px', edit: 20, wrong: 'x', role: 'spinbutton' },
  { kind: 'float', start: 0.9, css: '0.9', edit: 0.25, wrong: NaN, role: 'spinbutton' },
  { kind: 'bool', start: false, css: 'false', edit: true, wrong: 'maybe', role: 'switch' },
  {
    kind: 'color',
    start: '#6d5efc',
    css: '#6d5efc',
    edit: 'oklch(62% 0.2 285)',
    wrong: 'nope',
    role: 'textbox',
  },
  { kind: 'string', start: 'Winter', css: 'Winter', edit: '', wrong: null, role: 'textbox' },
  {
    kind: 'option',
    start: 'a',
    options: { options: ['a', 'b'] },
    css: 'a',
    edit: 'b',
    wrong: 'c',
    role: 'radiogroup',
  },
  {
    kind: 'date',
    start: '2026-01-31',
    css: '2026-01-31',
    edit: '2028-02-29',
    wrong: '2026-02-30',
    role: 'textbox',
  },
];

export const declareSample = ({ kind, start, options }, path = 'Group/Sample', more = {}) =>
  tweak[kind](path, start, { ...options, ...more });
