import { tweak } from 'tweaklens';
import { Card } from '../components/card.jsx';
import styles from './page.module.css';

export default function Home() {
  const size = tweak.int('Hero/Size', 32, { hint: 'A hint on the server that must not ship' });
  return (
    <>
      <p id="size" className={styles.value}>
        {size.value}
      </p>
      <Card />
    </>
  );
}
