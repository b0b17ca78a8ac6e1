// `tweaklens/replay` in a production build.
import type * as live from './index.js';

export const record: typeof live.record = () => ({ stop: async () => ({ title: '', steps: [] }) });
export const replay: typeof live.replay = async () => ({ ok: false, steps: [] });
