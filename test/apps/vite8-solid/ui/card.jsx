import { from } from 'solid-js';
import { tweak } from 'tweaklens';

tweak.action('Card/Shout', () => alert('A body that must not ship'));

export function Card() {
  const radius = from(tweak.int('Card/Radius', 12, { hint: 'A hint that must not ship' }));
  return <p id="radius">{radius()}</p>;
}
