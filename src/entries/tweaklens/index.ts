export { defineTemplate } from '../../core/define-template.js';
export { subscribeAll } from '../../core/subscribe-all.js';
export { tweak } from '../../core/tweak.js';
export { tweakStore } from '../../core/tweak-store.js';
export type {
  Action,
  ApplyResult,
  Template,
  Tweak,
  TweakChange,
  TweakValue,
  TweakValues,
} from '../../core/types.js';
