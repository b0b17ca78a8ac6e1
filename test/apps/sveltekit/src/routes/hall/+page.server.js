import { loadHall } from '../../hall.js';

export const load = async () => ({ hall: await loadHall() });
