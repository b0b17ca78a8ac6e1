import { apiFor } from '../../page/leva/api.js';
import { ControlStore } from '../../page/leva/control-store.js';
import { TweakPanel } from '../../page/leva/tweak-panel.js';
import { ensureOverlay } from '../overlay/ensure.js';

let isMounted = false;

function mountOnce(): void {
  if (!isMounted) ensureOverlay();
  isMounted = true;
}

export const { useControls, Leva, levaStore, useCreateStore } = /* @__PURE__ */ apiFor((isShared) => {
  const store = new ControlStore();
  store.panel = new TweakPanel(store, isShared, mountOnce);
  return store;
});
