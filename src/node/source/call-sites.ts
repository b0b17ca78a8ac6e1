import type { NodePath } from '@babel/traverse';
import type { Declaration } from '../../core/cell.js';
import { partOptions } from '../../core/compound.js';
import { allKinds, compounds, singles } from '../../core/kinds/all.js';
import { kinds } from '../../core/kinds/index.js';
import { type Compound, isTweakValue, type Kind } from '../../core/kinds/kind.js';
import { unknownKind } from '../../core/kinds/unknown.js';
import { partPath } from '../../core/paths.js';
import * as builtIn from '../../core/templates/built-in.js';
import type { TemplateParts } from '../../core/templates/types.js';
import type { TweakOptions, TweakValue } from '../../core/types.js';
import { type ApiCall, TEMPLATES, tweakCalled } from '../transform/api-calls.js';
import { childrenAt } from '../transform/children.js';
import { originOf } from '../transform/origins.js';
import { fieldOf, fieldsOf, literalOf } from '../transform/static-value.js';
import { choiceAt, type WrittenChoice, writtenChoices } from './choices.js';
import { propertiesOf } from './properties.js';
import { follow, type Followed } from './constants.js';

/** Where one value, or an action, gets its default. */
export interface Site {
  path: string;
  call: ApiCall;
  /** What a new default is held against, as far as the source tells. */
  rules?: Omit<Declaration, 'default'>;
  /** The choices of a kind that has some, if they are written out. */
  choices?: WrittenChoice[];
  /** For a part of a vector or a range: its kind, and the sites of all its parts. */
  whole?: { kind: Compound; parts: Site[] };
  /** For a template's part. */
  key?: string;
  /** The expression of the default. A part may have none. */
  given?: NodePath;
  /** The objects that it is written in, for a part of a group. Other code may read them too. */
  within?: Followed[];
  /** What the app calls it, where that is not its path. Sites that differ in this are not one tweak. */
  identity?: string;
  /** For a default that is not written as it is stored, such as `'8px'` for 8: the way there, and the way back. */
  form?: { stored(written: unknown): unknown; written(stored: TweakValue): unknown };
}

export type FileSite = Site & { file: string };

export function sitesOfCall(call: ApiCall, path: string): Site[] {
  const [, second, third] = call.args;
  const single = tweakCalled(call, singles);
  if (single) return [{ path, call, given: second, ...rulesFor(allKinds[single], second, third) }];
  if (call.name === 'kind') return [{ path, call, given: second, ...rulesFor(unknownKind('own'), second) }];
  const compound = tweakCalled(call, Object.keys(compounds) as (keyof typeof compounds)[]);
  if (compound) return [{ path, call }, ...partSites(compounds[compound], path, call)];
  const template = tweakCalled(call, TEMPLATES);
  const parts: TemplateParts | undefined = template
    ? builtIn[template].parts
    : call.name === 'template'
      ? ownParts(call)
      : undefined;
  const whole = parts || /^(template|tweak\.(action|monitor))$/.test(call.name) ? [{ path, call }] : [];
  return [
    ...whole,
    ...Object.entries(parts ?? {}).map(([key, { kind, ...options }]) => ({
      path: partPath(path, key),

      call,
      key,
      given: fieldsOf(second)?.get(key),
      rules: { kind: kinds[kind], options },
    })),
  ];
}

/** The options that are literals. A list of options that is computed can hold any text or number. */
function rulesFor(
  kind: Kind,
  given: NodePath | undefined,
  written?: NodePath,
): Pick<Site, 'rules' | 'choices'> {
  if (!kind.needs) {
    const [options, fallback] = [knownFields(written), given && constantValue(given)];
    const isEncoded = fallback && kind.encoding?.isNeeded(fallback.value, options);
    return { rules: { kind, options: { ...options, ...(isEncoded && { isEncoded }) } as TweakOptions } };
  }
  const choices = writtenChoices(written, kind.needs);
  const options = { [kind.needs]: choices?.map(({ stored }) => stored) };
  return { rules: choices ? { kind, options } : { kind: ANY_CHOICE, options: {} }, choices };
}

/** A default that is computed as a whole has every part that it might, and none of them has an expression. */
function partSites(kind: Compound, path: string, call: ApiCall): Site[] {
  const [, defaults, options] = call.args;
  const written = partsWritten(kind, defaults && follow(defaults).value);
  const parts: Site[] = [];
  for (const key of written?.keys() ?? kind.keys) {
    const rules = { kind: kinds.float, options: partOptions(knownFields(options), key) };
    parts.push({
      path: partPath(path, key),
      call,
      key,
      given: written?.get(key),
      rules,
      whole: { kind, parts },
    });
  }
  return parts;
}

function partsWritten({ keys }: Compound, value: NodePath | undefined): Map<string, NodePath> | undefined {
  if (!value?.isArrayExpression()) return fieldsOf(value);
  const items = childrenAt(value, 'elements');
  const isPlain = items.every((item) => item.node && !item.isSpreadElement());
  return isPlain ? new Map(items.map((item, at) => [keys[at] ?? `${at}`, item])) : undefined;
}

const ANY_CHOICE: Kind = {
  name: 'any',
  needs: 'options',
  expected: () => 'text or a number',
  accepts: (value): value is string | number => typeof value === 'string' || Number.isFinite(value),
};

/** The parts of a template of the app's, with the fields of each that are literals or constants. */
function ownParts({ call }: ApiCall): TemplateParts | undefined {
  const madeBy = originOf(call.get('callee'))?.madeBy;
  const [argument] = madeBy ? childrenAt(madeBy, 'arguments') : [];
  const field = argument && fieldOf(follow(argument).value, 'parts');
  const fields = field && fieldsOf(follow(field).value);
  const parts = [...(fields ?? [])].map(([key, part]) => [key, knownFields(part)] as const);
  const isRead = fields && parts.every(([, { kind }]) => Object.hasOwn(kinds, String(kind)));
  return isRead ? (Object.fromEntries(parts) as unknown as TemplateParts) : undefined;
}

export const constantValue = (path: NodePath): { value: unknown } | undefined =>
  literalOf(follow(path).value);

/** Those fields of an object that are literals, or constants for such. */
export function knownFields(object: NodePath | undefined): Record<string, unknown> {
  const known = [...(propertiesOf(object) ?? [])].flatMap(([name, { value: field }]) => {
    const literal = constantValue(field);
    return literal ? [[name, literal.value] as const] : [];
  });
  return Object.fromEntries(known);
}

/** The default that a site gives, if the source says it outright. */
export function defaultAt(site: Site): unknown {
  const { rules, choices, given } = site;
  if (choices) return given && choiceAt(choices, given)?.stored;
  const value = writtenAt(site);
  if (value === undefined || !rules) return value;
  if (site.form) return site.form.stored(value);
  const isNeeded = rules.kind.encoding?.isNeeded(value, rules.options) || !isTweakValue(value);
  return isNeeded ? rules.kind.encoding?.encode(value, rules.options) : value;
}

function writtenAt({ given, key, rules, call, whole }: Site): unknown {
  if (!key || whole) return given && constantValue(given)?.value;
  const [, defaults] = call.args;
  const fields = fieldsOf(defaults && follow(defaults).value);
  const field = fields?.get(key);
  if (field) return constantValue(field)?.value;
  return fields || !defaults ? (rules?.options as { default?: unknown }).default : undefined;
}
