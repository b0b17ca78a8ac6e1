// Next.js runs this in the browser before the app, under `next dev`, as scripts/prebuild-page.js has bundled it.
import { start } from '../../../components/overlay/start.js';
import type { Setup } from '../../base/setup.js';
import { followRefresh } from '../../link/refresh-modules.js';

const socket = start(JSON.parse(process.env.TWEAKLENS_SETUP ?? '') as Setup);
if (socket) followRefresh(socket);
