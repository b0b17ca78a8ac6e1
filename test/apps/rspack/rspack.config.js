import { rspack } from '@rspack/core';
import tweaklens from 'tweaklens/rspack';

const swc = {
  jsc: { parser: { syntax: 'ecmascript', jsx: true }, transform: { react: { runtime: 'automatic' } } },
};

export default {
  entry: './src/main.jsx',
  plugins: [new rspack.HtmlRspackPlugin({ template: 'index.html' }), tweaklens()],
  module: { rules: [{ test: /\.jsx$/, loader: 'builtin:swc-loader', options: swc }] },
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
