export { compareTo, type Comparison } from '../../tools/compare/compare-to.js';
export type { Region } from '../../tools/compare/regions.js';
