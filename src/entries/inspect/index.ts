export { elementAt } from '../../page/hit-test.js';
export { componentTree, type ComponentNode } from '../../tools/inspect/frameworks/component-tree.js';
export { describe } from '../../tools/inspect/describe.js';
