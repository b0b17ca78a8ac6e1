// Everything that the closed overlay does not need is reached through this module, and the entry points hold
// the one `import()` of it. esbuild emits a chunk for every `import()` in every file that it parses, even
// one that it then shakes out, so a second one on the closed side would end up in production builds.
export { tools } from '../tools/index.js';
export { followLauncher } from './launcher-input.js';
export { createWindow } from './tl-window.js';
