import { svelte } from '@sveltejs/vite-plugin-svelte';
import tweaklens from 'tweaklens/vite';

export default {
  plugins: [svelte(), tweaklens()],
  build: { manifest: true, rollupOptions: { input: 'src/main.js' } },
};
