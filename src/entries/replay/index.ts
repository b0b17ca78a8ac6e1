import { resumeUnfinished } from '../../tools/replay/public.js';

export type { Flow, ReplayResult } from '../../tools/replay/flow.js';
export { record, type Recording, replay, type ReplayOptions } from '../../tools/replay/public.js';

resumeUnfinished();
