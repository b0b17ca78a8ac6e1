import type { NodePath } from '@babel/traverse';
import type { Declaration } from '../../core/cell.js';
import { kinds, singles } from '../../core/kinds/index.js';
import type { Kind } from '../../core/kinds/kind.js';
import { partPath } from '../../core/paths.js';
import * as builtIn from '../../core/templates/built-in.js';
import type { TemplateParts } from '../../core/templates/types.js';
import type { TweakOptions } from '../../core/types.js';
import { type ApiCall, apiCalls, TEMPLATES, tweakCalled } from '../transform/api-calls.js';
import { originOf } from '../transform/origins.js';
import type { Source } from '../transform/parse.js';
import { fieldOf, fieldsOf, literalOf, staticPath } from '../transform/static-value.js';
import { follow } from './constants.js';

/** Where one value, or an action, gets its default. */
export interface Site {
  path: string;
  call: ApiCall;
  /** What a new default is held against, as far as the source tells. */
  rules?: Omit<Declaration, 'default'>;
  /** For a template's part. */
  key?: string;
  /** The expression of the default. A part may have none. */
  given?: NodePath;
}

export type FileSite = Site & { file: string };

/** The calls in a file whose path can be told without running it. */
export function sitesIn(source: Source): Site[] {
  return apiCalls(source).flatMap((call): Site[] => {
    const [first, second, third] = call.args;
    const path = staticPath(first);
    if (path === undefined) return [];
    const single = tweakCalled(call, singles);
    if (single) return [{ path, call, given: second, rules: rulesFor(kinds[single], third) }];
    const template = tweakCalled(call, TEMPLATES);
    const parts: TemplateParts | undefined = template
      ? builtIn[template].parts
      : call.name === 'template'
        ? ownParts(call)
        : undefined;
    const whole = parts || call.name === 'template' || call.name === 'tweak.action' ? [{ path, call }] : [];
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
  });
}

/** The options that are literals. A list of options that is computed can hold any text or number. */
function rulesFor(kind: Kind, options: NodePath | undefined): Site['rules'] {
  const known = knownFields(options);
  const isOpenList = kind.needs && !Object.hasOwn(known, kind.needs);
  return isOpenList ? { kind: ANY_CHOICE, options: {} } : { kind, options: known as TweakOptions };
}

const ANY_CHOICE: Kind = {
  name: 'any',
  expected: () => 'text or a number',
  accepts: (value): value is string | number => typeof value === 'string' || Number.isFinite(value),
};

/** The parts of a template of the app's, with the fields of each that are literals or constants. */
function ownParts({ call }: ApiCall): TemplateParts | undefined {
  const [argument] = (originOf(call.get('callee'))?.madeBy?.get('arguments') ?? []) as NodePath[];
  const field = argument && fieldOf(follow(argument).value, 'parts');
  const fields = field && fieldsOf(follow(field).value);
  const parts = [...(fields ?? [])].map(([key, part]) => [key, knownFields(part)] as const);
  const isRead = fields && parts.every(([, { kind }]) => Object.hasOwn(kinds, String(kind)));
  return isRead ? (Object.fromEntries(parts) as unknown as TemplateParts) : undefined;
}

const constantValue = (path: NodePath): { value: unknown } | undefined => literalOf(follow(path).value);

/** Those fields of an object that are literals, or constants for such. */
function knownFields(object: NodePath | undefined): Record<string, unknown> {
  const known = [...(fieldsOf(object && follow(object).value) ?? [])].flatMap(([name, field]) => {
    const literal = constantValue(field);
    return literal ? [[name, literal.value] as const] : [];
  });
  return Object.fromEntries(known);
}

/** The default that a site gives, if the source says it outright. */
export function defaultAt({ given, key, rules, call }: Site): unknown {
  if (!key) return given && constantValue(given)?.value;
  const [, defaults] = call.args;
  const fields = fieldsOf(defaults && follow(defaults).value);
  const field = fields?.get(key);
  if (field) return constantValue(field)?.value;
  return fields || !defaults ? (rules?.options as { default?: unknown }).default : undefined;
}
