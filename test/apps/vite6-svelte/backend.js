// Stands for Rails, Django or Laravel: it serves the HTML, which loads its scripts from Vite or from the build.
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';

const { HOST, PORT, VITE_PORT } = process.env;

function scriptsFor({ headers }) {
  if (!VITE_PORT) return [`/${JSON.parse(readFileSync('dist/.vite/manifest.json'))['src/main.js'].file}`];
  const vite = `http://${headers.host.split(':')[0]}:${VITE_PORT}`;
  return [`${vite}/@vite/client`, `${vite}/src/main.js`];
}

createServer((request, response) => {
  const send = (type, body) => response.writeHead(200, { 'content-type': type }).end(body);
  const path = new URL(request.url, 'http://localhost').pathname;
  if (path.endsWith('.js') && existsSync(`dist${path}`))
    return send('text/javascript', readFileSync(`dist${path}`));
  if (path !== '/' && path !== '/about') return response.writeHead(404).end();
  const scripts = scriptsFor(request).map((url) => `<script type="module" src="${url}"></script>`);
  send(
    'text/html',
    `<!doctype html><html lang="en"><title>Shop</title><link rel="icon" href="data:,">
    <meta name="viewport" content="width=device-width, initial-scale=1">${scripts.join('')}
    <a href="/">Home</a> <a href="/about">About</a>
    ${path === '/' ? '<div id="card"></div>' : '<h1>About</h1>'}`,
  );
}).listen(PORT, HOST);
