// The plugin's `replace` option: which imports of other panels get a drop-in of ours.

export interface DropIn {
  /** The module, by its path from the package's root. */
  file: string;
  hasDefault: boolean;
}

const LIL_GUI = { file: 'src/entries/lil-gui/index', hasDefault: true };

export const REPLACED: Record<string, DropIn> = {
  'lil-gui': LIL_GUI,
  'three/addons/libs/lil-gui.module.min.js': LIL_GUI,
  'three/examples/jsm/libs/lil-gui.module.min.js': LIL_GUI,
  'three/examples/jsm/libs/lil-gui.module.min': LIL_GUI,
  'dat.gui': { file: 'src/entries/lil-gui/dat', hasDefault: true },
  leva: { file: 'src/entries/leva/index', hasDefault: false },
};

/** Also three.js's copy by any other way, since an alias for `three/addons` may come first. */
export const ANY_REPLACED = `(${Object.keys(REPLACED).join('|').replaceAll('.', '\\.')}|.*/jsm/libs/lil-gui\\.module\\.min\\.js)`;
const pattern = new RegExp(`^${ANY_REPLACED}$`);

export const dropInFor = (id: string): DropIn | undefined =>
  pattern.test(id) ? (REPLACED[id] ?? LIL_GUI) : undefined;
