import { join } from 'node:path';
import { defineConfig } from 'vite';
import { entrySources, root } from './scripts/project.js';
import tweaklens from './src/entries/vite/index.js';

// Serves the demo from the source. A build of it keeps the overlay, as a staging build would.
export default defineConfig({
  root: 'demo',
  plugins: [tweaklens({ enabled: true })],
  // The source is not bundled ahead, so Vite has to be told where its own dependencies come in.
  optimizeDeps: {
    exclude: Object.keys(entrySources),
    entries: [
      '*.html',
      '../components/overlay/lazy-parts.ts',
      '../components/remote/{device,tl-remote-page}.ts',
    ],
  },
  build: {
    rolldownOptions: {
      input: ['index', 'shipping', 'scene'].map((page) => join(root, 'demo', `${page}.html`)),
    },
  },
  resolve: {
    // Without `development`, so that Lit is what users get and prints no banner.
    conditions: ['module', 'browser'],
    alias: Object.entries(entrySources).map(([name, file]) => ({
      find: new RegExp(`^${name}$`),
      replacement: file,
    })),
  },
});
