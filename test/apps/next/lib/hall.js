import { tweak } from 'tweaklens';
import { flag } from 'tweaklens/flags';

const seats = tweak.int('Hall/Seats', 40, { hint: 'A hint that must not ship' });
const rows = tweak.int('Hall/Rows', 5).value;

export async function loadHall() {
  const isOpen = flag.bool('Hall/Open', false);
  await new Promise((resolve) => setTimeout(resolve, 20));
  return `${seats.value} seats, ${rows} rows, ${isOpen.value ? 'open' : 'closed'}`;
}
