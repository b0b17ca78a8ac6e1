// A server on loopback that any page may call, with a route for each thing that a request can do.
import { createServer } from 'node:http';
import { after } from 'node:test';
import { gzipSync } from 'node:zlib';
import { WebSocketServer } from 'ws';

/** Every request that arrived: `{ method, url, headers, body, isClosed }`. */
export const arrived = [];

const json = (response, value, status = 200, headers = {}) =>
  response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(value));

const ROUTES = {
  items: (response) => json(response, { items: [{ name: 'Scarf', price: 30 }], author: 'Ada' }),
  login: (response) => json(response, { user: 'ada', accessToken: 'reply-secret' }),
  missing: (response) => json(response, { error: 'No such thing' }, 404),
  echo(response, { method, headers, body }) {
    const [type, boundary = '\0'] = headers['content-type']?.split('; boundary=') ?? [];
    json(response, { method, type, mine: headers['x-mine'], body: String(body).replaceAll(boundary, '') });
  },
  moved: (response) => response.writeHead(302, { location: '/items' }).end(),
  empty: (response) => response.writeHead(204).end(),
  broken: (response) => response.writeHead(200, { 'content-type': 'application/json' }).end('{"a":'),
  zipped: (response) =>
    response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync('é'.repeat(5000))),
  binary: (response) => response.end(Buffer.from([0, 255, 254, 1])),
  big: (response) => response.end('x'.repeat(300_000)),
  endless: (response) => response.writeHead(200, { 'content-type': 'application/json' }).write('[1,'),
  never() {},
  refused: (response) => response.destroy(),
  cut: (response) =>
    response.writeHead(200, { 'content-length': 99 }).write('start', () => response.destroy()),
  events: (response) =>
    response
      .writeHead(200, { 'content-type': 'text/event-stream' })
      .write('data: one\n\nevent: price\ndata: two\n\n'),
  'dot.svg': (response) =>
    response
      .writeHead(200, { 'content-type': 'image/svg+xml' })
      .end('<svg xmlns="http://www.w3.org/2000/svg"/>'),
};

const server = createServer(async (request, response) => {
  const { method, url, headers } = request;
  for (const name of ['allow-origin', 'allow-methods', 'expose-headers'])
    response.setHeader(`access-control-${name}`, '*');
  response
    .setHeader('access-control-allow-headers', '*, authorization')
    .setHeader('timing-allow-origin', '*');
  if (method === 'OPTIONS') return response.end();
  const seen = { method, url, headers, body: Buffer.concat(await request.toArray().catch(() => [])) };
  arrived.push(seen);
  response.on('close', () => (seen.isClosed = true));
  return (ROUTES[url.split(/[/?]/)[1]] ?? ROUTES.missing)(response, seen);
});
const sockets = new WebSocketServer({ server }).on('connection', (socket) => {
  socket.send('welcome');
  socket.on('message', (data, binary) => socket.send(data, { binary }));
});
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
after(() => {
  for (const socket of sockets.clients) socket.terminate();
  server.close().closeAllConnections();
});

export const API = `http://127.0.0.1:${server.address().port}`;
