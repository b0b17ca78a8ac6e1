import { quote } from '../../src/base/errors.js';
import { defineTool } from '../../src/page/overlay/define-tool.js';
import type { Gesture, OverlayOptions } from '../../src/page/overlay/types.js';
import { parseHotkey } from '../../src/page/triggers/hotkey.js';

const GESTURES: Gesture[] = ['two-finger-double-tap', 'three-finger-tap', 'shake'];

export type Settings = ReturnType<typeof readSettings>;

/** The options with their defaults filled in. Throws on a bad one, before anything is touched. */
export function readSettings({
  hotkey = 'Alt+Shift+K',
  gestures = ['two-finger-double-tap'],
  launcher = true,
  theme = 'auto',
  info = {},
  tools = [],
}: OverlayOptions) {
  return {
    isHotkey: hotkey === false ? () => false : parseHotkey(hotkey),
    gestures: [gestures || []].flat().map((name) => oneOf('gesture', name, GESTURES)),
    launcher,
    colorScheme: oneOf('theme', theme, ['auto', 'light', 'dark']).replace('auto', 'light dark'),
    info,
    tools: tools.map(defineTool),
  };
}

function oneOf<Name extends string>(what: string, name: Name, known: string[]): Name {
  if (known.includes(name)) return name;
  throw new TypeError(`${quote(name)} is not a ${what}; use one of ${known.join(', ')}`);
}
