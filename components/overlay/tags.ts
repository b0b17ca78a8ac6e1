// From here on, `npm run derive` writes this file from scripts/lists.js.
/** Each tag, its tool, and whether that draws on the page. */
export const tags = [
  ['tl-tweak-panel', 'tweaks', false],
  ['tl-inspect-panel', 'inspect', true],
  ['tl-measure-panel', 'measure', true],
  ['tl-compare-panel', 'compare', true],
  ['tl-console-panel', 'console', false],
  ['tl-replay-panel', 'replay', true],
  ['tl-info-panel', 'info', false],
] as const;
