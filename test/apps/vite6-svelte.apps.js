import { scenario } from './support/scenario.js';
import { VITE } from './support/vite.js';

scenario('Vite 6 with Svelte, behind a backend on another port', {
  ...VITE,
  app: 'vite6-svelte',
  // With --cors a phone can load the modules. So can any other origin, and that must not let it save.
  dev: {
    command:
      'VITE_PORT=$OTHER_PORT node backend.js & vite --host 127.0.0.1 --port $OTHER_PORT --strictPort --cors',
    ready: /ready in/,
  },
  serve: 'node backend.js',
  source: 'src/card.svelte',
});
