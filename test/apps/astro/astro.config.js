import node from '@astrojs/node';
import tweaklens from 'tweaklens/vite';

export default {
  output: 'server',
  adapter: node({ mode: 'standalone' }),
  vite: { plugins: [tweaklens()] },
};
