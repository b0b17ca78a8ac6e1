import { loadHall } from '../../lib/hall.js';

export const dynamic = 'force-dynamic';

export default async function Hall() {
  return <p id="hall">{await loadHall()}</p>;
}
