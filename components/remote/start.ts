// The remote page's script on a server with its own socket. The build makes one file of it, dist/remote.js.
import { getSetup } from '../../src/base/setup.js';
import { openSocket } from '../../src/link/own-socket.js';
import { EVENTS } from '../../src/link/protocol.js';
import { showRemotePage } from './tl-remote-page.js';

const [socket, setup] = [openSocket(), getSetup()];
// Its edits for the devices outlast a reload, and a new server knows nothing of it.
socket.on(EVENTS.back, () => location.reload());
if (setup) showRemotePage(socket, setup);
