import type { NodePath } from '@babel/traverse';
import * as constants from '../../../core/constant.js';
import { compounds, singles } from '../../../core/kinds/all.js';
import { writeData } from '../../../core/literal.js';
import { tweak } from '../../../entries/tweaklens/production.js';
import { type ApiCall, TEMPLATES, tweakCalled } from '../api-calls.js';
import { inner, outer } from '../parse.js';
import { fieldsOf, literalOf } from '../static-value.js';
import type { Piece } from './editor.js';
import { effectsOf } from './effects.js';
import { groupPieces } from './groups.js';

/** What a call comes to in production. */
export interface Plan {
  /** What of its arguments has to be evaluated all the same, before the rest. */
  effects: NodePath[];
  /** What each field of its handle is, as far as that is known. */
  fields: Partial<Record<string, Piece[]>>;
  /** The function of production/constant.ts that makes its handle, and the arguments for it. */
  handle?: [maker: string, ...args: Piece[]];
  /** Whether making the handle does nothing else. */
  isPure: boolean;
}

const DEBUG_CALL = /^(watch|trace|log\.(debug|info|notice|warn|error|fault))$/;

const KINDS = [...singles, ...Object.keys(compounds)];

const json = (value: unknown): string => (Object.is(value, -0) ? '-0' : writeData(value));

/** A plan, or why there is none. Nothing, for a call that is none of our business. */
export function planFor(call: ApiCall): Plan | string | undefined {
  const { name, args } = call;
  if (DEBUG_CALL.test(name)) return planForDebugCall(call);
  const known =
    tweakCalled(call, [...KINDS, ...TEMPLATES, 'action', 'monitor', 'group']) ??
    (name === 'mountOverlay' || name === 'template' || name === 'kind');
  if (!known) return undefined;
  if (name === 'template' || name === 'kind') return 'its path or its options are computed';
  if (args.some((argument) => argument.isSpreadElement())) return 'its arguments are spread';
  if (known === 'group') return planForGroup(call);
  const effects = args.flatMap(effectsOf);
  if (name === 'mountOverlay') return { effects, fields: {}, isPure: true };
  if (known === 'action' || known === 'monitor')
    return { effects, fields: {}, handle: [known], isPure: true };

  const [path, given, options, ...extra] = args;
  const literal = given ? literalOf(given) : { value: undefined };
  const template = tweakCalled(call, TEMPLATES);
  if (template) {
    if (!literal) return 'its defaults are not literals';
    const { value, css } = tweak[template]('', literal.value as object);
    return {
      effects,
      isPure: true,
      fields: fieldsFor([json(value)], json(css)),
      handle: ['constant', json(value), ', ', json(css)],
    };
  }

  if (!path || !given) return 'it has no default';
  // An inert handle reads one option, the unit, and only for its CSS.
  const unitField = options && fieldsOf(options)?.get('unit');
  const unit = unitField ? literalOf(unitField) : (!options || fieldsOf(options)) && { value: undefined };
  const unitText = typeof unit?.value === 'string' ? unit.value : '';
  const unitPieces = unitText ? [', ', json(unitText)] : [];
  const hasUnit = !!unit && (unit.value === undefined || typeof unit.value === 'string');
  const maker = String(known) in constants ? String(known) : 'withUnit';
  const make = Reflect.get(constants, maker) as typeof constants.withUnit;
  if (literal) {
    const value = [json(literal.value)];
    const text = make(literal.value, unitText).css;
    const css = hasUnit ? json(text) : undefined;
    const rest = text === String(literal.value) ? [] : [', ', json(text)];
    const handle: Plan['handle'] = css ? ['constant', ...value, ...rest] : undefined;
    return { effects, isPure: true, fields: fieldsFor(value, css), handle };
  }
  if ([options, ...extra].some((argument) => argument && effectsOf(argument).length)) {
    return 'both its default and its options are computed';
  }
  // The comma keeps a method from getting a `this`, and `typeof` from forgiving an unknown name.
  return {
    effects: effectsOf(path),
    isPure: false,
    fields: { value: ['0, (', given, ')'], default: ['0, (', given, ')'] },
    handle: hasUnit ? [maker, '(', given, ')', ...unitPieces] : undefined,
  };
}

function planForGroup({ args: [path, parts, ...rest] }: ApiCall): Plan | string {
  if (!path || !parts) return 'it has no parts';
  if (rest.some((argument) => effectsOf(argument).length)) return 'its options are computed';
  const { value, declaration, isPure } = groupPieces(parts);
  return {
    effects: effectsOf(path),
    isPure,
    fields: value ? { value, default: value } : {},
    handle: ['group', ...declaration],
  };
}

function planForDebugCall({ call, args }: ApiCall): Plan | string {
  if (!outer(call).parentPath?.isExpressionStatement()) return 'its result is used';
  if (args.some((argument) => argument.isSpreadElement())) return 'its arguments are spread';
  // As in `logger(name()).info()`.
  const callee = inner(call.get('callee'));
  const owner = callee.isMemberExpression() ? [callee.get('object')] : [];
  return { effects: [...owner, ...args].flatMap(effectsOf), fields: {}, isPure: true };
}

function fieldsFor(value: Piece[], css: string | undefined): Plan['fields'] {
  return { value, default: value, path: ["''"], css: css === undefined ? undefined : [css] };
}
