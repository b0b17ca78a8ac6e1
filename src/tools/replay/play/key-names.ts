export interface KeyFacts {
  key: string;
  code: string;
  keyCode: number;
}

const NAMED: Record<string, number> = {
  Backspace: 8,
  Tab: 9,
  Enter: 13,
  Shift: 16,
  Control: 17,
  Alt: 18,
  Escape: 27,
  PageUp: 33,
  PageDown: 34,
  End: 35,
  Home: 36,
  ArrowLeft: 37,
  ArrowUp: 38,
  ArrowRight: 39,
  ArrowDown: 40,
  Insert: 45,
  Delete: 46,
  Meta: 91,
  ContextMenu: 93,
};

/** The other keys of a US keyboard: the place, the old code, and what each types without and with Shift. */
const SIGNS: [code: string, keyCode: number, typed: string][] = [
  ['Space', 32, ' '],
  ['Semicolon', 186, ';:'],
  ['Equal', 187, '=+'],
  ['Comma', 188, ',<'],
  ['Minus', 189, '-_'],
  ['Period', 190, '.>'],
  ['Slash', 191, '/?'],
  ['Backquote', 192, '`~'],
  ['BracketLeft', 219, '[{'],
  ['Backslash', 220, '\\|'],
  ['BracketRight', 221, ']}'],
  ['Quote', 222, `'"`],
  ...[...')!@#$%^&*('].map((sign, digit): [string, number, string] => [
    `Digit${digit}`,
    48 + digit,
    `${digit}${sign}`,
  ]),
  ...[...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter): [string, number, string] => [
    `Key${letter}`,
    letter.charCodeAt(0),
    letter.toLowerCase() + letter,
  ]),
];

/** A step may name a key by what it types, or by its place, such as `KeyA` or `ShiftLeft`. */
export function keyNamed(name: string, isShifted = false): KeyFacts {
  const bare = /^([\r\n]|NumpadEnter)$/.test(name) ? 'Enter' : name.replace(/^Numpad(?=\d)/, '');
  const [, modifier] = /^(Shift|Control|Alt|Meta)(Left|Right)?$/.exec(bare) ?? [];
  if (modifier)
    return { key: modifier, code: modifier === bare ? `${bare}Left` : bare, keyCode: NAMED[modifier] ?? 0 };
  const sign = SIGNS.find(([code, , typed]) => code === bare || (bare.length === 1 && typed.includes(bare)));
  if (sign) {
    const [code, keyCode, typed] = sign;
    return { key: code === bare ? (typed[Number(isShifted)] ?? typed) : bare, code, keyCode };
  }
  const keyCode = Object.hasOwn(NAMED, bare)
    ? NAMED[bare]
    : /^F\d+$/.test(bare)
      ? 111 + Number(bare.slice(1))
      : 0;
  return { key: bare, code: bare.length > 2 || keyCode ? bare : '', keyCode: keyCode ?? 0 };
}
