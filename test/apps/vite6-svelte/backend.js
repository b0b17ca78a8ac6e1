// Stands for Rails, Django or Laravel: it serves the HTML, which loads its scripts from Vite or from the build.
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';

const { HOST, PORT, VITE_PORT } = process.env;

const TYPES = { js: 'text/javascript', css: 'text/css' };
const script = (url) => `<script type="module" src="${url}"></script>`;

function tagsFor({ headers }) {
  if (!VITE_PORT) {
    const { file, css = [] } = JSON.parse(readFileSync('dist/.vite/manifest.json'))['src/main.js'];
    return [...css.map((sheet) => `<link rel="stylesheet" href="/${sheet}">`), script(`/${file}`)];
  }
  const vite = `http://${headers.host.split(':')[0]}:${VITE_PORT}`;
  return [`${vite}/@vite/client`, `${vite}/src/main.js`].map(script);
}

createServer((request, response) => {
  const send = (type, body) => response.writeHead(200, { 'content-type': type }).end(body);
  const path = new URL(request.url, 'http://localhost').pathname;
  const type = TYPES[path.split('.').at(-1)];
  if (type && existsSync(`dist${path}`)) return send(type, readFileSync(`dist${path}`));
  if (path !== '/' && path !== '/about') return response.writeHead(404).end();
  send(
    'text/html',
    `<!doctype html><html lang="en"><title>Shop</title><link rel="icon" href="data:,">
    <meta name="viewport" content="width=device-width, initial-scale=1">${tagsFor(request).join('')}
    <a href="/">Home</a> <a href="/about">About</a>
    ${path === '/' ? '<div id="card"></div>' : '<h1>About</h1>'}`,
  );
}).listen(PORT, HOST);
