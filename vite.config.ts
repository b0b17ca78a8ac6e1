import { join } from 'node:path';
import { defineConfig } from 'vite';
import { entrySources, root } from './scripts/project.js';

// Serves the demo from the source. The aliases name the live entry points, so a build of it keeps the overlay.
export default defineConfig({
  root: 'demo',
  build: {
    rolldownOptions: { input: ['index', 'shipping'].map((page) => join(root, 'demo', `${page}.html`)) },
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
