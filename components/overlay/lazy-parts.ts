// All that the window and the tools need is reached through this module, and the entry points hold the `import()`
// of it. esbuild emits a chunk for every `import()` in every file that it parses, even one that it then shakes
// out, so one anywhere else on the closed side would end up in production builds.
import { stageOn } from '../../src/page/stage.js';
import { loadTool, tabs } from '../tools/tabs.js';
import { followLauncher } from './launcher-input.js';
import { createWindow } from './tl-window.js';

// One export, so that a bundler has no namespace object to make, nor the helper that it would load for that.
export const parts = { stageOn, tabs, loadTool, followLauncher, createWindow };
