import { join } from 'node:path';

/** Builds a folder's `main.js` for production into `out`, with webpack or Rspack. */
export function runWebpack(bundler, context, config) {
  const output = { path: join(context, 'out'), publicPath: '/' };
  return new Promise((resolve, reject) =>
    bundler({ mode: 'production', context, entry: './main.js', output, ...config }, (error, stats) =>
      error || stats.hasErrors() ? reject(error ?? new Error(stats.toString())) : resolve(),
    ),
  );
}
