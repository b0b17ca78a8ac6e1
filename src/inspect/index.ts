export { elementAt } from '../page/hit-test.js';
export { componentTree, type ComponentNode } from './frameworks/component-tree.js';
export { describe } from './describe.js';
