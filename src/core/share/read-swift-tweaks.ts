import { quote } from '../../base/errors.js';
import { parseNumber } from '../../base/numbers.js';
import type { TweakValue } from '../types.js';
import type { Found } from './read-json.js';
import { atLine } from './share-error.js';
import { faded, type SwiftTweak, translate } from './swift-templates.js';

/** Whether text is what SwiftTweaks exports: lines such as `* Cards|Entry|Damping = Float(0.65)`. */
export function isSwiftTweaks(text: string): boolean {
  return (
    !/^\s*([{[]|\/[/*])/.test(text) &&
    text.split('\n').some((line) => line.split('=')[0]?.includes('|') && line.includes('='))
  );
}

/** Mail quotes a line, and chat apps escape its star or make a bullet of it. */
const START = /^[>\s]*(\\?\*|•)?/;

/** Only its starred lines are edits. The others are a greeting, and the tweaks that were left alone. */
export function readSwiftTweaks(text: string): Found[] {
  const all = new Map<string, SwiftTweak>();
  const edits: [path: string, tweak: SwiftTweak, line: number][] = [];
  const lines = text.split('\n');
  for (const [index, written] of lines.entries()) {
    const [start = '', star] = START.exec(written) ?? [];
    const line = written.slice(start.length).trim();
    if (!line.includes('|')) continue;
    const equals = line.includes(' = ') ? line.indexOf(' = ') + 1 : line.indexOf('=');
    if (star && equals < 0) throw atLine(index + 1, `${quote(line)} has no = and no value`);
    const path = line
      .slice(0, equals)
      .split('|')
      .map((name) => name.trim())
      .join('/');
    const given = line.slice(equals + 1).trim();
    const [, type, rest = ''] = /^(Bool|U?Int|(?:CG)?Float|Double|Color)\((.*)$/s.exec(given) ?? [];
    const value = type ? readValue(type, rest) : [given, ...furtherLines(lines, index)].join('\n');
    if (value === undefined) {
      if (star) throw atLine(index + 1, `${quote(given)} is not a value of its type`);
      continue;
    }
    all.set(path, { type, value });
    if (star) edits.push([path, { type, value }, index + 1]);
  }
  return edits.map(([path, tweak, line]) => [...translate(path, tweak, all), () => line]);
}

/** An export has an empty line between tweaks, so what follows a text directly is more of that text. */
function furtherLines(lines: string[], index: number): string[] {
  if (lines[index - 1]?.trim() !== '') return [];
  let end = index + 1;
  while (/[^>\s]/.test(lines[end] ?? '') && !lines[end]?.includes('|')) end++;
  return lines.slice(index + 1, end);
}

/** @param rest What follows the type's opening bracket. */
function readValue(type: string, rest: string): TweakValue | undefined {
  if (!rest.endsWith(')')) return undefined;
  const inside = rest.slice(0, -1).trim();
  if (type === 'Bool') return /^(true|false)$/.test(inside) ? inside === 'true' : undefined;
  if (type !== 'Color') return parseNumber(inside);
  const [, hex, given = '1'] = /^(#[\da-f]{6})(?:\s*,\s*alpha:\s*(\S+))?$/i.exec(inside) ?? [];
  const alpha = parseNumber(given) ?? -1;
  return hex && alpha >= 0 && alpha <= 1 ? faded(hex.toLowerCase(), alpha) : undefined;
}
