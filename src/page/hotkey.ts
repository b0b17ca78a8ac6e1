import { quote } from '../errors.js';
import { isComposing, takesText } from './focus.js';

const MODIFIERS = ['altKey', 'ctrlKey', 'metaKey', 'shiftKey'] as const;
type Modifier = (typeof MODIFIERS)[number];

const PUNCTUATION_CODES: Record<string, string> = {
  '`': 'backquote',
  ',': 'comma',
  '.': 'period',
  '/': 'slash',
};

function modifierNamed(name: string): Modifier | undefined {
  if (name === 'mod') return /Mac|iP/.test(navigator.platform) ? 'metaKey' : 'ctrlKey';
  if (/^(alt|option)$/.test(name)) return 'altKey';
  if (/^(ctrl|control)$/.test(name)) return 'ctrlKey';
  if (/^(meta|cmd|command)$/.test(name)) return 'metaKey';
  return name === 'shift' ? 'shiftKey' : undefined;
}

/** Turns `'Alt+Shift+K'` into a test for `keydown` events. Throws if it is not a hotkey. */
export function parseHotkey(hotkey: string): (event: KeyboardEvent) => boolean {
  const names =
    typeof hotkey === 'string'
      ? hotkey
          .toLowerCase()
          .replace(/\s/g, '')
          .split(/\+(?!$)/)
      : [];
  const key = names.pop();
  const modifiers = names.map(modifierNamed);
  if (!key || modifierNamed(key) || /.\+$/.test(key) || modifiers.includes(undefined)) {
    throw new TypeError(`${quote(hotkey)} is not a hotkey; write one like "Alt+Shift+K", or pass false`);
  }
  const codes = [key, `key${key}`, `digit${key}`, PUNCTUATION_CODES[key]];
  const typesText = key.length === 1 && modifiers.every((modifier) => modifier === 'shiftKey');

  return (event) => {
    if (MODIFIERS.some((modifier) => event[modifier] !== modifiers.includes(modifier))) return false;
    if (typesText && (takesText(event.composedPath()[0]) || isComposing(event))) return false;
    // Autofill sends key events that have neither `key` nor `code`.
    const typed = event.key?.toLowerCase() ?? '';
    // A Latin letter is believed, since layouts move letters about. Cyrillic layouts and macOS's Option
    // report some other character, and then the key's place decides.
    return typed === key || (!/^[a-z]$/.test(typed) && codes.includes(event.code?.toLowerCase() ?? ''));
  };
}
