// The members of `tweak`. As a module's exports, those that an app never calls are left out of its bundle.
import { ActionTweak } from './action-tweak.js';
import { compound } from './compound.js';
import { declare } from './declare.js';
import { defineTemplate } from './define-template.js';
import type { DeclareKinds } from './kinds/all.js';
import { single } from './single-tweak.js';
import * as templates from './templates/built-in.js';
import type { Action, Template, TweakOptions } from './types.js';

/** A button. @example tweak.action('Debug/Clear cart', () => cart.clear()) */
export const action = (path: string, run?: () => unknown, options: TweakOptions = {}): Action =>
  declare('action', ActionTweak, path, { run, options });

/**
 * Timing for `element.animate()` or a CSS transition. Defaults: 300 ms, no delay, `'ease'`.
 * @example tweak.animation('Card/Fade', { duration: 200, easing: 'ease-out' })
 */
export const animation: Template<{ duration: number; delay: number; easing: string }> =
  /* @__PURE__ */ defineTemplate(templates.animation);

/**
 * A spring, as timing with a `linear()` easing. Defaults: 300 ms to settle, no delay, a bounce of 0.2
 * (one minus the damping ratio) and a velocity of 0 (whole distances per second).
 * @example tweak.spring('Card/Enter', { duration: 450, bounce: 0.2 })
 */
export const spring: Template<
  { duration: number; delay: number; bounce: number; velocity: number },
  { easing: string }
> = /* @__PURE__ */ defineTemplate(templates.spring);

/**
 * A box shadow in pixels. Defaults: `'#00000033'` and zeros.
 * @example tweak.shadow('Card/Shadow', { y: 4, blur: 12 })
 */
export const shadow: Template<{ color: string; x: number; y: number; blur: number; spread: number }> =
  /* @__PURE__ */ defineTemplate(templates.shadow);

/** Four sides in pixels, each 0 by default. @example tweak.insets('Card/Padding', { top: 16, bottom: 16 }) */
export const insets: Template<{ top: number; right: number; bottom: number; left: number }> =
  /* @__PURE__ */ defineTemplate(templates.insets);

export { group } from './group/declare-group.js';
export { monitor } from './monitor.js';

// From here on, `npm run derive` writes this file from scripts/lists.js.
import { int as intKind } from './kinds/int.js';
import { float as floatKind } from './kinds/float.js';
import { bool as boolKind } from './kinds/bool.js';
import { color as colorKind } from './kinds/color.js';
import { string as stringKind } from './kinds/string.js';
import { option as optionKind } from './kinds/option.js';
import { date as dateKind } from './kinds/date.js';
import { image as imageKind } from './kinds/image.js';
import { vector as vectorKind } from './kinds/vector.js';
import { range as rangeKind } from './kinds/range.js';

export const int = /* @__PURE__ */ single<DeclareKinds['int']>(intKind);
export const float = /* @__PURE__ */ single<DeclareKinds['float']>(floatKind);
export const bool = /* @__PURE__ */ single<DeclareKinds['bool']>(boolKind);
export const color = /* @__PURE__ */ single<DeclareKinds['color']>(colorKind);
export const string = /* @__PURE__ */ single<DeclareKinds['string']>(stringKind);
export const option = /* @__PURE__ */ single<DeclareKinds['option']>(optionKind);
export const date = /* @__PURE__ */ single<DeclareKinds['date']>(dateKind);
export const image = /* @__PURE__ */ single<DeclareKinds['image']>(imageKind);
export const vector = /* @__PURE__ */ compound<DeclareKinds['vector']>(vectorKind);
export const range = /* @__PURE__ */ compound<DeclareKinds['range']>(rangeKind);
