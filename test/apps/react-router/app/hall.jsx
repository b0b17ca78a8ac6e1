import { loadHall } from './hall.server.js';

export const loader = () => loadHall();

export default function Hall({ loaderData }) {
  return <p id="hall">{loaderData}</p>;
}
