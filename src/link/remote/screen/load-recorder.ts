import type { record } from '@rrweb/record';

export type Recorder = typeof record;

/** For webpack and Rspack, scripts/prebuild-recorder.js has this fetch a bundle from our route instead. */
export const loadRecorder = (): Promise<{ record: Recorder }> => import('@rrweb/record');
