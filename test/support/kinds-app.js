// An app with one of each richer kind. Its gradient is the manual's own example.
import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { root } from '../../scripts/project.js';

const [example] = /^import \{ defineKind \}.*?(?=^```)/ms.exec(readFileSync(`${root}docs/tweaks.md`, 'utf8'));

export const KINDS_SCRIPT = `
  const card = document.body.appendChild(document.createElement('main'));
  ${transformSync(example, { loader: 'ts' }).code}
  const [Star, Heart] = [() => 'star', () => 'heart'];
  const fogOn = tweak.bool('Scene/Fog', true);
  Object.assign(window, {
    dusk,
    fogOn,
    photo: tweak.image('Hero/Photo', ''),
    icon: tweak.option('Hero/Icon', Star, { options: { Star, Heart, None: null } }),
    fog: tweak.range('Scene/Distance', [10, 80], { min: 0, max: 100, when: () => fogOn.value }),
    sky: tweak.color('Scene/Clear', 0x88ccff),
    sun: tweak.vector('Scene/Sun', [1, 2, 3], { min: -10, max: 10 }),
    offset: tweak.vector('Scene/Offset', { x: 0, y: 4 }, { min: -40, max: 40, unit: 'px' }),
    reads: 0,
  });
  tweak.monitor('Scene/FPS', () => 50 + (window.reads++ % 11), { graph: true, unit: 'fps', interval: 20 });
  tweakStore.subscribe(() => {});`;

/** A page's value of the tweak that has this global name. */
export const valueOf = (page, name) => page.evaluate((key) => window[key]?.value, name);
