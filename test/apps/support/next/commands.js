import { INSECURE_HOST } from '../../../support/browser.js';

const ADDRESS = '--hostname 127.0.0.1 --port $PORT';

/** How test/apps/next runs. `bundler` is its flag: `--turbopack` or `--webpack`. */
export const nextWith = (bundler) => ({
  app: 'next',
  copy: `next${bundler.slice(1)}`,
  dev: `next dev ${bundler} ${ADDRESS}`,
  build: `next build ${bundler} > build.log 2>&1 || (cat build.log; exit 1)`,
  serve: `next start ${ADDRESS}`,
  config: 'next.config.mjs',
  staging: ['(nextConfig)', '(nextConfig, { enabled: true })'],
  source: 'components/card.jsx',
  styles: 'components/card.module.css',
  output: ['.next/static', '.next/server'],
  // Here a phone comes by a name, and Next.js has to be told of those.
  prepare: (app) =>
    app.write(
      'next.config.mjs',
      app.read('next.config.mjs').replace('{}', `{ allowedDevOrigins: ['${INSECURE_HOST}'] }`),
    ),
});
