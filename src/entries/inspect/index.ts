export { elementAt } from '../../page/hit-test.js';
export { componentTree, type ComponentNode } from '../../tools/inspect/frameworks/component-tree.js';
export { describe } from '../../tools/inspect/describe.js';
export { sourceOf } from '../../tools/inspect/source-of.js';
export type { SourcePlace } from '../../page/source/source-place.js';
