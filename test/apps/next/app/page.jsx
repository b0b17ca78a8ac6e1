import { tweak } from 'tweaklens';
import { Card } from '../components/card.jsx';

export default function Home() {
  const size = tweak.int('Hero/Size', 32, { hint: 'A hint on the server that must not ship' });
  return (
    <>
      <p id="size">{size.value}</p>
      <Card />
    </>
  );
}
