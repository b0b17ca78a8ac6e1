import { log } from '../../../page/log/log.js';

export const isRecording = (): boolean => !!log().capture;
