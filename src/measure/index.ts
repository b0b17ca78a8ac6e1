export { edgesAt, type Edges } from './edges.js';
export { gapBetween } from './spans.js';
