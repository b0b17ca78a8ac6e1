import { tweak } from 'tweaklens';
import { useTweak } from 'tweaklens/react';
import './home.css';

tweak.action('Card/Shout', () => alert('A body that must not ship'));

export default function Home() {
  const radius = useTweak(tweak.int('Card/Radius', 12, { hint: 'A hint that must not ship' }));
  return (
    <p id="radius" className="value">
      {radius}
    </p>
  );
}
