import { defineEventHandler } from 'h3';
import { defineCachedFunction } from 'nitropack/runtime';
import { loadHall } from '../hall.js';

const loadCached = defineCachedFunction(loadHall, { maxAge: 60 });

export default defineEventHandler(async () => ({ cached: await loadCached(), fresh: await loadHall() }));
