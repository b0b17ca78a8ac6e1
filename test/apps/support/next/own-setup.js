// What a grown app has set up for itself, all of which has to keep working.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { shows } from '../scenario.js';
import { send } from '../servers.js';

const FILES = {
  'proxy.js': `import { NextResponse } from 'next/server';
    export function proxy({ nextUrl }) {
      if (nextUrl.pathname.includes('tweaklens') && !nextUrl.pathname.includes('_next'))
        return new Response('Sign in', { status: 401 });
      return NextResponse.next({ headers: { 'x-proxy': 'ran' } });
    }`,
  'instrumentation-client.js': "window.started.push('file');",
  'injected.js': "window.started = ['injected'];",
  'shout-loader.cjs': 'module.exports = (text) => `export default ${JSON.stringify(text.toUpperCase())}`;',
  'note.txt': 'hello',
  'flags.json': '{ "banners": 3 }',
  'pages/own.jsx': `import { flag, jsonProvider, setProviders } from 'tweaklens/flags';
    import { useTweak } from 'tweaklens/react';
    import { useEffect } from 'react';
    import flags from 'virtual:tweaklens/flags';
    import note from '../note.txt';
    export default function Own() {
      useEffect(() => void setProviders([jsonProvider(flags)]), []);
      const banners = useTweak(flag.int('Promo/Banners', 1, { key: 'banners' }));
      return <p id="own">{note} {process.env.SHOP} {banners}</p>;
    }`,
};

const SETTINGS = `basePath: '/shop', env: { SHOP: 'open' }, instrumentationClientInject: ['./injected.js'],
  allowedDevOrigins: ['lan.test'],`;
const REWRITES = "[{ source: '/alias', destination: '/own' }]";

/** CommonJS, an async function, rewrites as an object, and a webpack function. */
export const OWN_WEBPACK = {
  ...FILES,
  'next.config.js': `const { withTweaklens } = require('tweaklens/next');
    const nextConfig = async (phase) => ({
      ${SETTINGS}
      rewrites: async () => ({ beforeFiles: phase.startsWith('phase-') ? ${REWRITES} : [] }),
      webpack(config) {
        config.module.rules.push({ test: /\\.txt$/, loader: require.resolve('./shout-loader.cjs') });
        return config;
      },
    });
    module.exports = withTweaklens(nextConfig, { replace: true });`,
};

/** TypeScript, a function, rewrites as a list, and Turbopack's rules. */
export const OWN_TURBOPACK = {
  ...FILES,
  'app/api/use-cache/route.js': `import { loadHall } from '../../../lib/hall.js';
    async function loadCached() {
      'use cache';
      return { hall: await loadHall(), made: crypto.randomUUID() };
    }
    export async function GET() {
      return Response.json({ cached: await loadCached(), fresh: await loadHall() });
    }`,
  'next.config.ts': `import type { NextConfig } from 'next';
    import { withTweaklens } from 'tweaklens/next';
    const nextConfig = (): NextConfig => ({
      ${SETTINGS}
      rewrites: async () => ${REWRITES},
      experimental: { useCache: true },
      turbopack: { rules: { '*.txt': { loaders: ['./shout-loader.cjs'], as: '*.js' } } },
    });
    export default withTweaklens(nextConfig, { flagDeclarations: 'flags.gen.js', report: true, replace: true });`,
};

export function keepsOwnSetup(app) {
  it('keeps the app’s base path, rewrites, loader, variables, proxy and instrumentation', async () => {
    const page = await app.open('/shop/alias');
    await shows(page, '#own', 'HELLO open 3');
    assert.deepEqual(await page.evaluate('started'), ['injected', 'file']);
    assert.equal((await send(`${app.server.origin}/shop/own`)).headers['x-proxy'], 'ran');
    assert.deepEqual(page.warnings, []);
  });
}
