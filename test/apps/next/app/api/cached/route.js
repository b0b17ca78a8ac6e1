import { unstable_cache } from 'next/cache';
import { loadHall } from '../../../lib/hall.js';

const loadCached = unstable_cache(loadHall);

export async function GET() {
  return Response.json({ cached: await loadCached(), fresh: await loadHall() });
}
