import type { Start } from '../../../src/page/overlay/types.js';
import { captureConsole } from '../../../src/tools/console/capture.js';

export const startConsole: Start = ({ signal }) => captureConsole(signal);
