// All that the window and the tools need is reached through this module, and the entry points hold the `import()`
// of it. esbuild emits a chunk for every `import()` in every file that it parses, even one that it then shakes
// out, so one anywhere else on the closed side would end up in production builds.
export { stageOn } from '../../src/page/stage.js';
export { tools } from '../tools/index.js';
export { followLauncher } from './launcher-input.js';
export { createWindow } from './tl-window.js';
