// An app's own commands, run as its author runs them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { outerEnv } from '../../package/consumer.js';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

const isListening = (port) =>
  new Promise((resolve) => {
    const socket = connect(port, '127.0.0.1', () => (socket.destroy(), resolve(true)));
    socket.on('error', () => resolve(false));
  });

/** Vite tries the port out, and lets go of it, before it listens there. */
const RUNS_VITE = /\b(vite|astro dev|react-router dev) /;

/**
 * Starts a shell command that listens on `$PORT` of 127.0.0.1. `$OTHER_PORT` is free too. One that listens before it
 * can serve the app is given as `{ command, ready }`, with a pattern of what it prints once it can.
 */
export async function startServer({ folder, env }, how, wantedPort) {
  const { command = how, ready = RUNS_VITE.test(command) ? /Local/ : /^/ } = how;
  const [port, otherPort] = await Promise.all([wantedPort ?? freePort(), freePort()]);
  const child = spawn(command, {
    cwd: folder,
    env: { ...outerEnv, ...env, HOST: '127.0.0.1', PORT: port, OTHER_PORT: otherPort },
    shell: true,
    // In a group of its own, so that its workers can be stopped with it.
    detached: true,
  });
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (printed += text));
  const closed = once(child, 'close');
  const kill = () => {
    process.off('exit', kill);
    try {
      process.kill(-child.pid, 'SIGKILL');
    } catch {
      // It has ended by itself.
    }
  };
  process.on('exit', kill);
  for (
    const deadline = Date.now() + 180_000;
    !(ready.test(printed) && (await isListening(port)));
    await sleep(20)
  ) {
    if (child.exitCode === null && Date.now() < deadline) continue;
    kill();
    throw new Error(`${command} did not start:\n${printed}`);
  }
  return {
    pid: child.pid,
    port,
    otherPort,
    origin: `http://127.0.0.1:${port}`,
    printed: () => printed,
    stop: () => (kill(), closed),
  };
}

/** A request with exactly these headers, which a browser would not let a test set. */
export function send(url, { body, ...options } = {}) {
  return new Promise((resolve, reject) => {
    request(url, { ...options, agent: false }, async (response) => {
      const text = Buffer.concat(await response.toArray()).toString();
      resolve({ status: response.statusCode, headers: response.headers, text });
    })
      .on('error', reject)
      .end(body);
  });
}
