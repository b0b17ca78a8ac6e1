export { compareTo, type Comparison } from './compare-to.js';
export type { Region } from './regions.js';
