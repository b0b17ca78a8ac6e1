export { compareTo, type Comparison } from '../../page/compare/compare-to.js';
export type { Region } from '../../page/compare/regions.js';
