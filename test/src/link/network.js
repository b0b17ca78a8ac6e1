import { connect, createServer } from 'node:net';

/** The network between a phone and a port on loopback, which a test can stall or cut. */
export async function network(t, port) {
  const sockets = new Set();
  let isUp = true;
  const server = createServer((near) => {
    if (!isUp) return near.destroy();
    const far = connect(port, '127.0.0.1');
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from.on('data', (data) => to.write(data));
      from.on('error', () => to.destroy()).on('close', () => (sockets.delete(from), to.end()));
    }
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const cut = () => sockets.forEach((socket) => socket.destroy());
  t.after(() => (server.close(), cut()));
  return {
    port: server.address().port,
    /** As a phone that sleeps: nothing passes, and nothing is closed. */
    stall: () => ((isUp = false), sockets.forEach((socket) => socket.pause())),
    cut,
    restore: () => (isUp = true),
  };
}
