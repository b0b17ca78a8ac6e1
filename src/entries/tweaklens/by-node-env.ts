// The entry point where no export condition has chosen between live and inert.
//
// The shape matters. Once a bundler has replaced NODE_ENV with 'production', the `try` is empty, a minifier
// drops its `catch`, and nothing refers to the live code any more. A flag set in one place and tested in
// another would keep it all. The `catch` is for pages with no bundler, where `process` is undefined.
import * as live from './index.js';
import * as inert from './production.js';

let tweak = inert.tweak;
let tweakStore = inert.tweakStore;
let subscribeAll = inert.subscribeAll;
let defineTemplate = inert.defineTemplate;

function goLive(): void {
  tweak = live.tweak;
  tweakStore = live.tweakStore;
  subscribeAll = live.subscribeAll;
  defineTemplate = live.defineTemplate;
}

try {
  if (process.env.NODE_ENV !== 'production') goLive();
} catch {
  goLive();
}

export { defineTemplate, subscribeAll, tweak, tweakStore };
