export { defineKind } from '../../core/define-kind.js';
export { defineTemplate } from '../../core/define-template.js';
export { subscribeAll } from '../../core/subscribe-all.js';
/**
 * Declares tweaks. A path is the identity, and its last segment is the label. In production each is its default.
 * @example const radius = tweak.int('Card/Layout/Radius', 12, { min: 0, max: 64, unit: 'px' });
 */
export * as tweak from '../../core/tweak.js';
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
