export { defineTemplate } from './tweaks/define-template.js';
export { subscribeAll } from './tweaks/subscribe-all.js';
export { tweak } from './tweaks/tweak.js';
export { tweakStore } from './tweaks/tweak-store.js';
export type {
  Action,
  ApplyResult,
  Template,
  Tweak,
  TweakChange,
  TweakValue,
  TweakValues,
} from './tweaks/types.js';
