import { rspack } from '@rspack/core';
import { ReactRefreshRspackPlugin } from '@rspack/plugin-react-refresh';
import tweaklens from 'tweaklens/rspack';

const isDev = process.env.NODE_ENV === 'development';
const swc = {
  jsc: {
    parser: { syntax: 'ecmascript', jsx: true },
    transform: { react: { runtime: 'automatic', development: isDev, refresh: isDev } },
  },
};

export default {
  entry: './src/main.jsx',
  plugins: [
    new rspack.HtmlRspackPlugin({ template: 'index.html' }),
    isDev && new ReactRefreshRspackPlugin(),
    tweaklens(),
  ],
  module: {
    rules: [
      { test: /\.jsx$/, loader: 'builtin:swc-loader', options: swc },
      { test: /\.css$/, type: 'css/auto' },
    ],
  },
  devServer: {
    historyApiFallback: true,
    allowedHosts: ['lan.test'],
    setupMiddlewares: (middlewares) => [
      { path: '/api', middleware: (_request, response) => response.end('From the app') },
      ...middlewares,
    ],
  },
  performance: false,
};
