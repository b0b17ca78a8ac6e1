// The options of `tweak.option` as they are written, so that a saved label becomes its value's own expression.
import type { NodePath } from '@babel/traverse';
import { sameData } from '../../base/same-data.js';
import { codeOf, inner } from '../transform/parse.js';
import { fieldOf, fieldsOf, literalOf } from '../transform/static-value.js';
import { writeLiteral } from '../../core/literal.js';
import { childrenAt } from '../transform/children.js';
import { follow } from './constants.js';

export interface WrittenChoice {
  /** What the page stores for it. */
  stored: string | number;
  literal: { value: unknown } | undefined;
  /** An expression that is this very value where the call stands, if there is a sure one. */
  code: string | undefined;
}

/** A name, or a chain of them: evaluating it twice gives one value. */
function isReference(expression: NodePath): boolean {
  const path = inner(expression);
  if (!path.isMemberExpression()) return path.isIdentifier() || path.isThisExpression();
  return (!path.node.computed || !!literalOf(path.get('property'))) && isReference(path.get('object'));
}

const member = (object: string, key: string): string =>
  /^[a-z_$][\w$]*$/i.test(key) ? `${object}.${key}` : `${object}[${writeLiteral(key)}]`;

/** The choices under `field` of a call's options, if each one's label can be told. */
export function writtenChoices(options: NodePath | undefined, field: string): WrittenChoice[] | undefined {
  const object = options && follow(options).value;
  const named = object && fieldOf(object, field);
  if (!named) return undefined;
  const list = follow(named).value;
  const isInCall = (path: NodePath): boolean => options.node === path.node || options.isAncestor(path);
  // What is written elsewhere may use names that the call does not see, so it is reached through its list.
  const holder = isInCall(named)
    ? isReference(named) && codeOf(named)
    : isReference(options) && member(codeOf(options), field);
  const choice = (value: NodePath, stored: string | number, through?: string | false): WrittenChoice => ({
    stored,
    literal: literalOf(value),
    code: isInCall(value) ? (isReference(value) ? codeOf(value) : undefined) : through || undefined,
  });
  const fields = fieldsOf(list);
  if (fields)
    return [...fields].map(([label, value]) => choice(value, label, holder && member(holder, label)));
  if (!list.isArrayExpression()) return undefined;

  const choices = childrenAt(list, 'elements').map((item, at) => {
    if (!item.node || item.isSpreadElement()) return undefined;
    const long = fieldsOf(item);
    const [value = item, label] = long?.has('label') ? [long.get('value'), long.get('label')] : [];
    const known = literalOf(follow(value).value)?.value;
    const through = holder && `${holder}[${at}]${label ? '.value' : ''}`;
    if (typeof known === 'string' || typeof known === 'number') return choice(value, known, through);
    const text = label ? literalOf(follow(label).value)?.value : nameOf(value);
    return typeof text === 'string' ? choice(value, text, through) : undefined;
  });
  return choices.every((one) => one !== undefined) ? choices : undefined;
}

/** The label of a bare item: `null` and the like as text, and a function by its name, where that is sure. */
function nameOf(item: NodePath): string | undefined {
  const literal = literalOf(item);
  if (literal) return Object(literal.value) === literal.value ? undefined : String(literal.value);
  const binding = item.isIdentifier() ? item.scope.getBinding(item.node.name) : undefined;
  const isFunction =
    binding?.path.isFunctionDeclaration() ||
    binding?.path.isClassDeclaration() ||
    follow(item).value.isArrowFunctionExpression();
  return isFunction ? binding?.identifier.name : undefined;
}

/** The choice that a default names, by its expression or its value. */
export function choiceAt(choices: WrittenChoice[], given: NodePath): WrittenChoice | undefined {
  const value = literalOf(follow(given).value);
  return choices.find(
    ({ code, literal }) =>
      code === codeOf(inner(given)) || (value && literal && sameData(value.value, literal.value)),
  );
}
