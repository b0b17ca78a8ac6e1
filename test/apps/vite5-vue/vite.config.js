import vue from '@vitejs/plugin-vue';
import tweaklens from 'tweaklens/vite';

export default { base: '/shop/', plugins: [tweaklens(), vue()], server: { allowedHosts: ['lan.test'] } };
