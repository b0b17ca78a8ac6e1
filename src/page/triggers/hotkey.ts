import { quote } from '../../base/errors.js';
import { isComposing, takesText } from '../focus.js';

const MODIFIERS = ['altKey', 'ctrlKey', 'metaKey', 'shiftKey'] as const;
type Modifier = (typeof MODIFIERS)[number];

const PUNCTUATION = ";=,-./`[\\]'";
/** The place of each on a US keyboard, and its `keyCode`. */
const PLACES =
  'Semicolon Equal Comma Minus Period Slash Backquote BracketLeft Backslash BracketRight Quote'.split(' ');
const KEY_CODES = [186, 187, 188, 189, 190, 191, 192, 219, 220, 221, 222];

/** What each key is labelled, where the browser tells. */
let layout: Map<string, string> | undefined;

/**
 * The Latin character on the pressed key, whatever Shift, Option or a Cyrillic layout made of it. Only the old
 * `keyCode` follows the layout in every browser. A dead key may have none.
 */
function labelOf({ keyCode, code }: KeyboardEvent): string | undefined {
  const label = layout?.get(code);
  return (
    PUNCTUATION[KEY_CODES.indexOf(keyCode)] ??
    (keyCode > 47 && keyCode < 91
      ? String.fromCharCode(keyCode).toLowerCase()
      : label?.match(/[a-z;,./']/)?.[0])
  );
}

function modifierNamed(name: string): Modifier | undefined {
  if (name === 'mod') return /Mac|iP/.test(navigator.platform) ? 'metaKey' : 'ctrlKey';
  if (/^(alt|option)$/.test(name)) return 'altKey';
  if (/^(ctrl|control)$/.test(name)) return 'ctrlKey';
  if (/^(meta|cmd|command)$/.test(name)) return 'metaKey';
  return name === 'shift' ? 'shiftKey' : undefined;
}

/** Turns `'Alt+Shift+K'` into a test for `keydown` events. Throws if it is not a hotkey. */
export function parseHotkey(hotkey: string): (event: KeyboardEvent) => boolean {
  const text = typeof hotkey === 'string' ? hotkey.toLowerCase().replace(/\s/g, '') : '';
  const names = text.split(/\+(?!$)/);
  const key = names.pop();
  const modifiers = names.map(modifierNamed);
  if (!key || modifierNamed(key) || /.\+$/.test(key) || modifiers.includes(undefined)) {
    throw new TypeError(`${quote(hotkey)} is not a hotkey; write one like "Alt+Shift+K", or pass false`);
  }
  const isSign = /^[^a-z]$/.test(key);
  const place = PLACES[PUNCTUATION.indexOf(key)]?.toLowerCase() ?? (isSign ? `digit${key}` : `key${key}`);
  const typesText = key.length === 1 && modifiers.every((modifier) => modifier === 'shiftKey');
  const { keyboard } = navigator as { keyboard?: { getLayoutMap?(): Promise<typeof layout> } };
  keyboard?.getLayoutMap?.().then(
    (map) => (layout = map),
    () => undefined,
  );

  return (event) => {
    // Autofill sends key events that have neither `key` nor `code`.
    const [typed, code] = [event.key?.toLowerCase() ?? '', event.code?.toLowerCase()];
    // Some layouts need Shift to type a sign or a digit at all.
    const needsShift = isSign && typed === key && event.shiftKey && labelOf(event) !== key;
    const differs = (modifier: Modifier): boolean =>
      event[modifier] !== modifiers.includes(modifier) && !(needsShift && modifier === 'shiftKey');
    if (MODIFIERS.some(differs)) return false;
    if (typesText && (takesText(event.composedPath()[0]) || isComposing(event))) return false;
    if (typed === key || code === key) return true;
    if (/^[a-z]$/.test(typed)) return false;
    const label = labelOf(event);
    // The place decides when the label is unknown, or when the layout has a letter, such as ü, in place of the sign.
    return label === key || (code === place && (!label || (isSign && /\p{L}/u.test(typed))));
  };
}
