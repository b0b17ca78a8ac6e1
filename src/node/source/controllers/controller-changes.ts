// Save to source for a controller of the lil-gui drop-in.
import type { NodePath } from '@babel/traverse';
import { quote } from '../../../base/errors.js';
import { roundTo } from '../../../base/numbers.js';
import { isTweakValue } from '../../../core/kinds/kind.js';
import { channelsOfHex, hexOf, hexOfText } from '../../../page/lil-gui/colors.js';
import type { Origin } from '../../../page/lil-gui/origin.js';
import type { SourcePosition } from '../../server/host.js';
import { childrenAt } from '../../transform/children.js';
import { endOf, inner, sourceAround, startOf } from '../../transform/parse.js';
import { fieldOf, literalOf } from '../../transform/static-value.js';
import type { AppFiles } from '../app-files.js';
import type { Change, Edit, Replacement } from '../change.js';
import type { CodeSearch } from '../code-search.js';
import { follow } from '../constants.js';
import { readOwnFile } from '../project-files.js';
import { requireConsent, Skip } from '../skip.js';
import { codeInPlaceOf, replacementFor } from '../write-default.js';
import { addCalls, defaultsOf, type Located } from './find-default.js';

const positionOf = (path: NodePath): SourcePosition => ({
  file: sourceAround(path).file,
  line: path.node.loc?.start.line ?? 1,
});

/** Red, green and blue, where a list, an object or `new Color(r, g, b)` has each written out. */
function channelsIn(given: NodePath): NodePath[] | undefined {
  const path = follow(given).value;
  const parts = path.isObjectExpression()
    ? [...'rgb'].map((key) => fieldOf(path, key))
    : path.isArrayExpression() || path.isNewExpression()
      ? childrenAt(path, path.isArrayExpression() ? 'elements' : 'arguments').slice(0, 3)
      : [];
  const numbers = parts.flatMap((part) =>
    part?.node && typeof literalOf(part)?.value === 'number' ? part : [],
  );
  return numbers.length === 3 ? numbers : undefined;
}

/** What an expression says outright, as the page would describe it. */
function valueOf(given: NodePath, { isColor, rgbScale }: Origin): unknown {
  if (rgbScale) {
    const channels = channelsIn(given)?.map((part) => literalOf(part)?.value);
    return hexOf(channels, rgbScale);
  }
  const value = literalOf(follow(given).value)?.value;
  return isColor ? (hexOf(value, 1) ?? value) : value;
}

function findDefault(app: AppFiles, origin: Located): NodePath {
  const calls = addCalls(app, origin);
  const named = (paths: NodePath[]): string =>
    ` (${[...new Set(paths.map(positionOf).map(({ file, line }) => app.nameOf(file, line)))].slice(0, 3).join(' and ')})`;
  const found = defaultsOf(app, calls, origin);
  const [only, ...more] = found.filter(
    (given) => (valueOf(given, origin) ?? origin.initial) === origin.initial,
  );
  if (only && more.length) throw new Skip('several objects could be its own', named([only, ...more]));
  if (only) return only;
  if (found.length) throw new Skip('it did not start with the value in the source', named(found));
  const what = `: ${origin.property} of ${origin.madeBy ? `a ${origin.madeBy}` : 'an object that cannot be followed'}`;
  throw new Skip('no literal gives it its value', what + (calls.length === 1 ? named(calls) : ''));
}

/** Where Open in editor goes: to the default, or else to the call of `add`. */
export function controllerPosition(app: AppFiles, origin: Located): SourcePosition | undefined {
  try {
    return positionOf(findDefault(app, origin));
  } catch (error) {
    if (!(error instanceof Skip)) throw error;
    return addCalls(app, origin).map(positionOf)[0];
  }
}

/** The edit as the object would hold it. A color comes as `#rrggbb`. */
function heldValue({ value }: Edit, { isColor, choices, initial }: Origin): Edit['value'] {
  const held = choices ? new Map(choices).get(String(value)) : isColor ? hexOfText(String(value)) : value;
  const fits = choices ?? isColor ?? (initial === undefined || typeof held === typeof initial);
  if (isTweakValue(held) && fits) return held;
  throw new Skip('the value does not fit', `: ${quote(value)} cannot be written as this literal`);
}

function channelReplacements(channels: NodePath[], hex: string, scale: number): Replacement[] {
  // Rounded up, since lil-gui cuts a channel when it reads one.
  const written = channelsOfHex(hex, scale).map((exact) =>
    scale === 255 ? Math.round(exact) : roundTo(Math.ceil(exact * 1e4 - 1e-6) / 1e4, 4),
  );
  return channels.map((part, at) => codeInPlaceOf(part, String(written[at])));
}

export function controllerChanges(app: AppFiles, search: CodeSearch, edit: Edit, origin: Located): Change[] {
  const given = findDefault(app, origin);
  const value = heldValue(edit, origin);
  const followed = follow(given);
  const isLiteral = valueOf(given, origin) !== undefined;
  const isOwn = isLiteral && !followed.isShared && !search.isReadElsewhere(followed);
  const target = isOwn ? followed.value : inner(given);
  const { file, text: before } = sourceAround(target);
  const where = app.nameOf(file, positionOf(target).line);
  readOwnFile(app, file);
  const change = (replacement: Replacement): Change => ({ ...edit, file, before, where, replacement });

  if (origin.rgbScale) {
    const channels = isOwn && channelsIn(given);
    if (channels) return channelReplacements(channels, String(value), origin.rgbScale).map(change);
    throw new Skip(
      'no literal gives it its value',
      `: its red, green and blue are not written out (${where})`,
    );
  }
  const code = before.slice(startOf(target.node), endOf(target.node));
  const note = isLiteral ? 'a constant that other code may use' : undefined;
  if (!isOwn) requireConsent([{ code, where, note }], edit.agreed);
  return [
    change(
      origin.isNumber
        ? codeInPlaceOf(target, String(value).replace('#', '0x'))
        : replacementFor(target, value),
    ),
  ];
}
