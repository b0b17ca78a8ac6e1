import { quote } from '../../base/errors.js';
import { isPlain } from '../../base/same-data.js';
import { ActionTweak } from '../action-tweak.js';
import { compound } from '../compound.js';
import { declare } from '../declare.js';
import { allKinds, compounds } from '../kinds/all.js';
import type { Compound, Kind } from '../kinds/kind.js';
import { partPath } from '../paths.js';
import { single } from '../single-tweak.js';
import { getStore } from '../store.js';
import type { Tweak, TweakOptions } from '../types.js';
import { assertPath } from '../valid-path.js';
import { groupOf, type Member, type Members } from './group-handle.js';
import { kindOf } from './kind-of.js';
import type { Checked, Group, GroupEdit, GroupOptions, GroupValue, LongPart, Parts } from './types.js';

type Declare = (path: string, value: unknown, options: TweakOptions) => Tweak<unknown, unknown>;

/** Groups that go deeper hold themselves. */
const DEEPEST = 24;

const isObject = (value: unknown): value is Record<string, unknown> =>
  isPlain(value) && !Array.isArray(value);

function declarerFor(path: string, part: LongPart): Declare {
  const name = kindOf(part);
  if (name === undefined)
    throw new TypeError(`${path}: default ${quote(part.value)} is no number, text, boolean or vector`);
  if (Object.hasOwn(compounds, name)) return compound(Reflect.get(compounds, name) as Compound);
  if (Object.hasOwn(allKinds, name)) return single(Reflect.get(allKinds, name) as Kind);
  throw new TypeError(`${path}: ${quote(name)} is not a kind`);
}

function declareTweak(path: string, part: LongPart, shared: GroupOptions): Member {
  const { value, ...own } = part;
  delete own.kind;
  const options = { ...shared, ...own };
  if (shared.when && typeof own.when === 'function') options.when = () => shared.when?.() && own.when?.();
  return { part, handle: declarerFor(path, part)(path, value, options) };
}

function declareMembers(
  path: string,
  parts: unknown,
  options: GroupOptions,
  actions: ActionTweak[],
  depth = 0,
): Members {
  if (!isObject(parts))
    throw new TypeError(
      `${path}: ${quote(parts)} is not a plain object of parts. For one tweak in a group, write { value: … }`,
    );
  if (depth > DEEPEST) throw new RangeError(`${path}: the group holds itself`);
  const members: Members = new Map();
  const keys = new Map<string, string>();
  for (const [key, part] of Object.entries(parts)) {
    const at = partPath(path, key);
    if (keys.has(at)) throw new Error(`${at}: both ${keys.get(at)} and ${key} have this path; rename one`);
    keys.set(at, key);
    if (typeof part === 'function')
      actions.push(declare('action', ActionTweak, at, { run: part as () => unknown, options }));
    else if (Object(part) !== part || Array.isArray(part))
      members.set(key, declareTweak(at, { value: part }, options));
    else if (isObject(part) && 'value' in part)
      members.set(key, declareTweak(at, part as unknown as LongPart, options));
    else members.set(key, declareMembers(at, part, options, actions, depth + 1));
  }
  return members;
}

/**
 * Several tweaks from one object. The kind of each follows its value. An object with `value` is one tweak with
 * options, any other object is a subgroup, and a function is a button.
 * @example const card = tweak.group('Card', { gap: 8, tint: '#fff', radius: { value: 12, min: 0, max: 64 } });
 */
export function group<const Given extends Parts>(
  path: string,
  parts: Given & NoInfer<Checked<Given>>,
  { reload, when }: GroupOptions = {},
): Group<GroupValue<Given>, GroupEdit<Given>> {
  assertPath(path);
  const actions: ActionTweak[] = [];
  const members = declareMembers(path, parts, { ...(reload && { reload }), ...(when && { when }) }, actions);
  const made = groupOf(path, members, actions);
  const siblings = made.handles.map((handle) => getStore().entries.get(handle.path));
  for (const action of actions) Object.assign(action, { siblings });
  return made as never;
}
