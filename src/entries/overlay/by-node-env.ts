// The entry point where no export condition has chosen between live and inert. src/entries/tweaklens/by-node-env.ts explains
// its shape. Here each branch also spells out its own `import()`: only one that stands in dead code is
// left out by esbuild's code splitting.
import { mount } from '../../../components/overlay/mount.js';
import { defineTool as defineLiveTool } from '../../page/overlay/define-tool.js';
import * as inert from './production.js';

let mountOverlay = inert.mountOverlay;
let defineTool = inert.defineTool;

try {
  if (process.env.NODE_ENV !== 'production') {
    mountOverlay = (options) => mount(() => import('../../../components/overlay/lazy-parts.js'), options);
    defineTool = defineLiveTool;
  }
} catch {
  mountOverlay = (options) => mount(() => import('../../../components/overlay/lazy-parts.js'), options);
  defineTool = defineLiveTool;
}

export { defineTool, mountOverlay };
