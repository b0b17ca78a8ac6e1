export type Gesture = 'two-finger-double-tap' | 'three-finger-tap' | 'shake';

type InfoValue = string | number | boolean | null | undefined;

/** Rows for the Info tab. A function is called each time the tab is drawn or copied. */
export type InfoRows = Record<string, InfoValue | (() => InfoValue)>;

/** The overlay's options that the build plugin can give too. */
export interface OverlaySettings {
  /** Toggles the window. Default: `'Alt+Shift+K'`. `Mod` is Command on Apple devices and Control elsewhere. */
  hotkey?: string | false;
  /** Toggle the window. Default: `['two-finger-double-tap']`. */
  gestures?: readonly Gesture[] | false;
  /** Whether to show the floating button. Default: `true`. */
  launcher?: boolean;
  /** Default: `'auto'`, which follows the system. */
  theme?: 'auto' | 'light' | 'dark';
  /** Whether the Console records `console.*`, uncaught errors and requests. Default: `true`. */
  console?: boolean;
  info?: InfoRows;
}
