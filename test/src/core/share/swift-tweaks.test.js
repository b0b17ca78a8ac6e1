import assert from 'node:assert/strict';
import { beforeEach, it } from 'node:test';
import { readTweakFile } from '../../../../src/entries/share/index.js';
import { tweak, tweakStore } from '../../../../src/entries/tweaklens/index.js';
import { emptyStore } from '../../../support/fresh-store.js';

const exported = (...lines) =>
  ['Here are your tweaks!\n(A * indicates a tweaked value.)', ...lines].join('\n\n');
const read = (...lines) => readTweakFile(exported(...lines));

beforeEach(emptyStore);

it("an animation's seconds become milliseconds, whether it is declared before or after", () => {
  const lines = ['* A|Fade|Delay = Double(0.07)', '* A|Fade|Duration = Double(0.5)'];
  assert.deepEqual(read(...lines), { 'A/Fade/Delay': 70, 'A/Fade/Duration': 500 });
  const fade = tweak.animation('A/Fade');
  tweakStore.apply(read(...lines));
  assert.equal(fade.css, '500ms ease 70ms');
});

it('a tweak that the app has declared in its own name and unit gets the value as it is', () => {
  tweak.float('A/B/Duration', 0.3);
  tweak.float('A/B/Damping', 0.3);
  tweak.float('A/B/Fade delay', 100, { unit: 'ms' });
  tweak.int('A/C/Duration', 100, { unit: 'ms' });
  assert.deepEqual(
    read(
      '* A|B|Duration = Double(0.5)',
      'A|B|Delay = Double(0.0)',
      '* A|B|Damping = Float(0.6)',
      'A|B|Initial V. = Float(0.0)',
      '* A|B|Fade delay = Float(0.25)',
      '* A|C|Duration = Int(250)',
      '* A|C|Radius = Float(4.0)',
    ),
    { 'A/B/Duration': 0.5, 'A/B/Damping': 0.6, 'A/B/Fade delay': 250, 'A/C/Duration': 250, 'A/C/Radius': 4 },
  );
});

it("a spring's, a shadow's and the insets' fields reach our parts", () => {
  const values = read(
    '* A|Pop|Damping = Float(0.7)',
    'A|Pop|Delay = Double(0.0)',
    '* A|Pop|Duration = Double(1.2)',
    '* A|Pop|Initial V. = Float(2.5)',
    'A|Drop|Color = Color(#FF0000, alpha: 1.0)',
    '* A|Drop|Offset X = Float(-1.0)',
    '* A|Drop|Offset Y = Float(2.0)',
    '* A|Drop|Opacity = Float(0.5)',
    '* A|Drop|Radius = Float(3.0)',
    '* A|Pad|Left = Float(8.0)',
  );
  const [pop, drop, pad] = [tweak.spring('A/Pop'), tweak.shadow('A/Drop'), tweak.insets('A/Pad')];
  assert.deepEqual(tweakStore.apply(values).pending, []);
  assert.deepEqual(
    [pop.value.duration, pop.value.bounce, pop.value.velocity, drop.css, pad.css],
    [1200, 0.3, 2.5, '-1px 2px 6px 0px #ff000080', '0px 0px 0px 8px'],
  );
  assert.deepEqual(read('* A|Pop|Damping = Float(0.5)'), { 'A/Pop/Bounce': 0.5 });
});

it('a text keeps all its lines, and a line that was quoted or made a bullet is still an edit', () => {
  assert.deepEqual(
    read(
      '* A|B|Text = One\nTwo',
      '> * A|B|C = Int(1)',
      '• A|B|D = Float(1e-05)',
      '\\* A|B|E = Bool(true)',
      'Sent by phone',
    ),
    { 'A/B/Text': 'One\nTwo', 'A/B/C': 1, 'A/B/D': 0.00001, 'A/B/E': true },
  );
});
