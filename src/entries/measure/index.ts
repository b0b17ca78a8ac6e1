export { edgesAt, type Edges } from '../../tools/measure/edges.js';
export { gapBetween } from '../../tools/measure/spans.js';
