import { quote } from '../errors.js';
import { parseNumber } from '../numbers.js';
import type { TweakValue } from '../tweaks/types.js';
import type { Found } from './read-json.js';
import { atLine } from './share-error.js';

/** Whether text is what SwiftTweaks exports: lines such as `* Cards|Entry|Damping = Float(0.65)`. */
export function isSwiftTweaks(text: string): boolean {
  return (
    !/^\s*([{[]|\/[/*])/.test(text) &&
    text.split('\n').some((line) => line.split('=')[0]?.includes('|') && line.includes('='))
  );
}

/** Only its starred lines are edits. The others are a greeting, and the tweaks that were left alone. */
export function readSwiftTweaks(text: string): Found[] {
  return text.split('\n').flatMap((written, index): Found[] => {
    const line = written.trim();
    if (!line.startsWith('*') || !line.includes('|')) return [];
    const equals = line.includes(' = ') ? line.indexOf(' = ') + 1 : line.indexOf('=');
    if (equals < 0) throw atLine(index + 1, `${quote(line)} has no = and no value`);
    const path = line
      .slice(1, equals)
      .split('|')
      .map((name) => name.trim())
      .join('/');
    const given = line.slice(equals + 1).trim();
    const value = readValue(given);
    if (value === undefined) throw atLine(index + 1, `${quote(given)} is not a value of its type`);
    return [[path, value, () => index + 1]];
  });
}

function readValue(text: string): TweakValue | undefined {
  const [, type, rest = ''] = /^(Bool|U?Int|(?:CG)?Float|Double|Color)\((.*)$/s.exec(text) ?? [];
  if (!type) return text;
  if (!rest.endsWith(')')) return undefined;
  const inside = rest.slice(0, -1).trim();
  if (type === 'Bool') return /^(true|false)$/.test(inside) ? inside === 'true' : undefined;
  if (type !== 'Color') return parseNumber(inside);
  const [, hex, given = '1'] = /^(#[\da-f]{6})(?:\s*,\s*alpha:\s*(\S+))?$/i.exec(inside) ?? [];
  const alpha = parseNumber(given) ?? -1;
  if (!hex || alpha < 0 || alpha > 1) return undefined;
  return (
    hex.toLowerCase() +
    (alpha < 1
      ? Math.round(alpha * 255)
          .toString(16)
          .padStart(2, '0')
      : '')
  );
}
