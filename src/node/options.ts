import type { OverlayOptions } from '../page/overlay/types.js';

/** The options of `mountOverlay` that are plain data, and the plugin's own. */
export interface PluginOptions extends Pick<
  OverlayOptions,
  'hotkey' | 'gestures' | 'launcher' | 'theme' | 'console'
> {
  /** More rows for the Info tab. */
  info?: Record<string, string | number | boolean>;
  /**
   * `true` keeps all of Tweaklens in a production build, as for staging, and `false` removes it from any build.
   * Default: it is removed in production mode.
   */
  enabled?: boolean;
  /**
   * `false` adds no `data-tl-source` attribute to the app's elements. Inspect then cannot tell where they are written.
   * Production builds and tests never have it. Default: `true`.
   */
  sourceMarks?: boolean;
  /**
   * Gives imports of leva, lil-gui, dat.GUI and the copy of lil-gui in three.js our drop-in. A production build keeps the
   * real ones. Default: `false`.
   */
  replace?: boolean;
  /** Prints what a production build removed, what stayed and why. Default: `false`. */
  report?: boolean;
  /** Where to write typed declarations of the flags in the flags file, such as `'src/flags.gen.ts'`. */
  flagDeclarations?: string;
}

const KNOWN = [
  'hotkey',
  'gestures',
  'launcher',
  'theme',
  'console',
  'info',
  'enabled',
  'sourceMarks',
  'replace',
  'report',
  'flagDeclarations',
];

export function checkOptions(options: PluginOptions): void {
  const stray = Object.keys(options).find((name) => !KNOWN.includes(name));
  if (stray) {
    const advice =
      stray === 'tools' ? 'pass tools to mountOverlay() in the app' : `use one of ${KNOWN.join(', ')}`;
    throw new TypeError(`tweaklens: "${stray}" is not an option of the plugin; ${advice}`);
  }
  // An environment variable set to "false" would otherwise ship the overlay.
  for (const name of ['enabled', 'sourceMarks', 'replace'] as const) {
    if (options[name] !== undefined && typeof options[name] !== 'boolean')
      throw new TypeError(`tweaklens: ${name} must be true or false; got ${JSON.stringify(options[name])}`);
  }
  const computed = Object.entries(options.info ?? {}).find(([, value]) => typeof value === 'function');
  if (computed)
    throw new TypeError(`tweaklens: info.${computed[0]} is a function; pass it to mountOverlay() in the app`);
}
