// Serves a folder on $PORT, as a static host would: node static-server.js <folder>
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.html': 'text/html' };

createServer(async (request, response) => {
  const file = join(
    process.argv[2],
    new URL(request.url, 'http://localhost').pathname.replace(/\/$/, '/index.html'),
  );
  const body = await readFile(file).catch(() => undefined);
  response.writeHead(body ? 200 : 404, { 'content-type': TYPES[extname(file)] ?? 'text/plain' }).end(body);
}).listen(Number(process.env.PORT), '127.0.0.1');
