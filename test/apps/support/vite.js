export const ADDRESS = '--host 127.0.0.1 --port $PORT --strictPort';

/** What the apps that plain Vite serves have in common. */
export const VITE = {
  dev: `vite ${ADDRESS}`,
  build: 'vite build',
  serve: `vite preview ${ADDRESS}`,
  config: 'vite.config.js',
  output: ['dist'],
};
