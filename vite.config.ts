import { defineConfig } from 'vite';
import { entrySources } from './scripts/project.js';

// Serves the demo from the source. The aliases name the live entry points, so a build of it keeps the overlay.
export default defineConfig({
  root: 'demo',
  resolve: {
    alias: Object.entries(entrySources).map(([name, file]) => ({
      find: new RegExp(`^${name}$`),
      replacement: file,
    })),
  },
});
