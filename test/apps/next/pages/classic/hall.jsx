import { loadHall } from '../../lib/hall.js';

export const getServerSideProps = async () => ({ props: { hall: await loadHall() } });

export default function Hall({ hall }) {
  return <p id="hall">{hall}</p>;
}
