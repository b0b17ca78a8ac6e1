import { html, nothing } from 'lit';
import { writeData } from '../../../src/core/literal.js';
import { springPhysics } from '../../../src/core/templates/spring-physics.js';
import { iconButton, icons } from '../../ui/look/icon.js';

/** A spring as JavaScript animation libraries take it. Nothing, for a value that is no spring. */
export function springNumbers(value: object, copy: ((text: string) => void) | undefined): unknown {
  const physics = springPhysics(value);
  if (!physics) return nothing;
  const { stiffness, damping, mass } = physics;
  return html`<div class="side-by-side">
    <span class="note dim">Stiffness ${stiffness} · damping ${damping} · mass ${mass}</span>
    ${copy && iconButton('Copy stiffness, damping and mass', icons.copy, () => copy(writeData(physics)))}
  </div>`;
}
