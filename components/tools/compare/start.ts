import { readPreference } from '../../../src/page/overlay/preferences.js';
import type { Start } from '../../../src/page/overlay/types.js';
import type { compareTool } from './tool.js';

export const startCompare: Start<typeof compareTool> = async (_context, load) =>
  readPreference('designs') && (await load()).showDesigns();
