import type { BuildOptions } from 'esbuild';

/** What a bundler's settings say about its build. */
export interface BuildMode {
  /** The name that Info shows, and that picks the flags file. */
  mode: string;
  isProduction: boolean;
  /** Names the setting that decides, for the warning of a build that is not for production. */
  whyLive: string;
}

function decidedBy(setting: string, mode: string): BuildMode {
  return { mode, isProduction: mode === 'production', whyLive: `${setting} is "${mode}", not "production"` };
}

/** Vite's `--mode` only picks the `.env` files. `vite build` sets NODE_ENV to production unless it is set already. */
export function viteMode({ mode, isProduction }: { mode: string; isProduction: boolean }): BuildMode {
  return { ...decidedBy('NODE_ENV', process.env.NODE_ENV ?? ''), mode, isProduction };
}

export const webpackMode = (mode = 'production'): BuildMode => decidedBy('the mode', mode);

export function rollupMode(isWatching: boolean): BuildMode {
  if (process.env.NODE_ENV) return decidedBy('NODE_ENV', process.env.NODE_ENV);
  const mode = isWatching ? 'development' : 'production';
  return { mode, isProduction: !isWatching, whyLive: 'Rollup is watching and NODE_ENV is not set' };
}

export function esbuildMode(options: BuildOptions): BuildMode {
  const defined = options.define?.['process.env.NODE_ENV']?.slice(1, -1);
  if (defined) return decidedBy('the define of process.env.NODE_ENV', defined);
  const { minify, minifyWhitespace, minifyIdentifiers, minifySyntax, conditions } = options;
  const isProduction = !!(
    minify ||
    (minifyWhitespace && minifyIdentifiers && minifySyntax) ||
    conditions?.includes('production')
  );
  return {
    mode: isProduction ? 'production' : 'development',
    isProduction,
    whyLive: 'esbuild neither minifies nor defines process.env.NODE_ENV',
  };
}
