import tailwind from '@tailwindcss/vite';
import vue from '@vitejs/plugin-vue';
import tweaklens from 'tweaklens/vite';

export default {
  base: '/shop/',
  plugins: [tweaklens(), vue(), tailwind()],
  server: { allowedHosts: ['lan.test'] },
};
