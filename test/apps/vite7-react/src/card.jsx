import { tweak } from 'tweaklens';
import { useTweak } from 'tweaklens/react';
import styles from './card.module.css';

tweak.action('Card/Shout', () => alert('A body that must not ship'));

export function Card() {
  const radius = useTweak(tweak.int('Card/Radius', 12, { hint: 'A hint that must not ship' }));
  return (
    <p id="radius" className={styles.value}>
      {radius}
    </p>
  );
}
