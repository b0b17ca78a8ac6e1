import type { NodePath } from '@babel/traverse';
import type { Declaration } from '../../core/cell.js';
import { kinds, singles } from '../../core/kinds/index.js';
import type { Kind } from '../../core/kinds/kind.js';
import { partPath } from '../../core/paths.js';
import * as builtIn from '../../core/templates/built-in.js';
import type { TemplateParts } from '../../core/templates/types.js';
import type { TweakOptions } from '../../core/types.js';
import { type ApiCall, apiCalls, TEMPLATES, tweakCalled } from '../transform/api-calls.js';
import { inner, type Source } from '../transform/parse.js';
import { fieldsOf, literalOf, staticPath } from '../transform/static-value.js';

/** Where one value, or an action, gets its default. */
export interface Site {
  path: string;
  /** The path that the call declares: for a part, its template's. */
  declares: string;
  call: ApiCall;
  /** What a new default is held against, as far as the source tells. */
  rules?: Omit<Declaration, 'default'>;
  /** For a template's part. */
  key?: string;
  /** The expression of the default. A part may have none. */
  given?: NodePath;
}

/** The calls in a file whose path can be told without running it. */
export function sitesIn(source: Source): Site[] {
  return apiCalls(source).flatMap((call): Site[] => {
    const [first, second, third] = call.args;
    const path = staticPath(first);
    if (path === undefined) return [];
    const single = tweakCalled(call, singles);
    if (single) return [{ path, declares: path, call, given: second, rules: rulesFor(kinds[single], third) }];
    const template = tweakCalled(call, TEMPLATES);
    const parts: TemplateParts | undefined = template
      ? builtIn[template].parts
      : call.name === 'template'
        ? ownParts(call)
        : undefined;
    const whole =
      parts || call.name === 'template' || call.name === 'tweak.action'
        ? [{ path, declares: path, call }]
        : [];
    return [
      ...whole,
      ...Object.entries(parts ?? {}).map(([key, { kind, ...options }]) => ({
        path: partPath(path, key),
        declares: path,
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
  const known = [...(fieldsOf(options) ?? [])].flatMap(([name, field]) => {
    const literal = literalOf(field);
    return literal ? [[name, literal.value] as const] : [];
  });
  const isOpenList = kind.needs && !known.some(([name]) => name === kind.needs);
  return isOpenList
    ? { kind: ANY_CHOICE, options: {} }
    : { kind, options: Object.fromEntries(known) as TweakOptions };
}

const ANY_CHOICE: Kind = {
  name: 'any',
  expected: () => 'text or a number',
  accepts: (value): value is string | number => typeof value === 'string' || Number.isFinite(value),
};

/** The parts of a template that the same file defines. */
function ownParts({ call }: ApiCall): TemplateParts | undefined {
  let definition = inner(call.get('callee'));
  while (definition.isIdentifier()) {
    const origin = definition.scope.getBinding(definition.node.name)?.path;
    if (!origin?.isVariableDeclarator()) return undefined;
    definition = inner(origin.get('init') as NodePath);
  }
  const argument = definition.isCallExpression()
    ? inner(definition.get('arguments')[0] ?? definition)
    : undefined;
  const field =
    argument?.isObjectExpression() &&
    argument
      .get('properties')
      .find((property) => property.isObjectProperty() && property.get('key').isIdentifier({ name: 'parts' }));
  const parts = field
    ? (literalOf(field.get('value') as NodePath)?.value as TemplateParts | undefined)
    : undefined;
  return parts && Object.values(parts).every((part) => Object.hasOwn(kinds, part?.kind)) ? parts : undefined;
}
