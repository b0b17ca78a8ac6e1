import { html, nothing, type TemplateResult } from 'lit';
import { writeData } from '../../../src/core/literal.js';
import { labelOf } from '../../../src/core/paths.js';
import type { TemplateTweak } from '../../../src/core/template-tweak.js';
import { springPhysics } from '../../../src/core/templates/spring-physics.js';
import { timingOf } from '../../controls/easing.js';
import '../../ui/fields/tl-curve.js';
import { iconButton, icons } from '../../ui/look/icon.js';

type Copy = ((text: string) => void) | undefined;

/** The motion of a template whose easing is worked out from its parts. */
export function curveRow({ path, current, default: fallback }: TemplateTweak, copy: Copy): TemplateResult {
  return html`<tl-curve
      .label=${labelOf(path)}
      .timing=${timingOf(current)}
      .ghost=${timingOf(fallback)}
    ></tl-curve>
    ${springNumbers(current, copy)}`;
}

/** A spring as JavaScript animation libraries take it. Nothing, for a value that is no spring. */
function springNumbers(value: object, copy: Copy): unknown {
  const physics = springPhysics(value);
  if (!physics) return nothing;
  const { stiffness, damping, mass } = physics;
  return html`<div class="side-by-side">
    <span class="note dim">Stiffness ${stiffness} · damping ${damping} · mass ${mass}</span>
    ${copy && iconButton('Copy stiffness, damping and mass', icons.copy, () => copy(writeData(physics)))}
  </div>`;
}
