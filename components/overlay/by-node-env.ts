// The entry point where no export condition has chosen between live and inert. src/by-node-env.ts explains
// its shape. Here each branch also spells out its own `import()`: only one that stands in dead code is
// left out by esbuild's code splitting.
import { defineTool as defineLiveTool } from '../../src/overlay/define-tool.js';
import * as inert from '../../src/production/overlay.js';
import { mount } from './mount.js';

let mountOverlay = inert.mountOverlay;
let defineTool = inert.defineTool;

try {
  if (process.env.NODE_ENV !== 'production') {
    mountOverlay = (options) => mount(() => import('./lazy-parts.js'), options);
    defineTool = defineLiveTool;
  }
} catch {
  mountOverlay = (options) => mount(() => import('./lazy-parts.js'), options);
  defineTool = defineLiveTool;
}

export { defineTool, mountOverlay };
