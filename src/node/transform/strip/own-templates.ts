import type { NodePath } from '@babel/traverse';
import type { ApiCall } from '../api-calls.js';
import { inner, nameOf } from '../parse.js';
import { fieldOf, fieldsOf } from '../static-value.js';
import type { Editor } from './editor.js';
import { effectsOf } from './effects.js';

const canGo = (path: NodePath): boolean => !path.isSpreadElement() && !effectsOf(path).length;

/**
 * A template of the app's runs its own code, so its calls stay. What only the panel reads goes: a call's path and
 * options, the hints of a definition's parts, and a kind's rules and control. Returns whether this was such a call, and now has neither.
 */
export function stripOwnTemplate({ name, args }: ApiCall, editor: Editor): boolean {
  const [first, , options] = args;
  if (!first) return false;
  if (name === 'defineTemplate') {
    for (const hint of hintsIn(first).filter(canGo)) editor.replace(hint.node, ["''"]);
    return false;
  }
  if (name === 'defineKind') {
    for (const field of liveFieldsIn(first).filter(canGo))
      editor.replace(field.node, [field.isObjectMethod() ? `${nameOf(field.node.key, false)}: 0` : '0']);
    return false;
  }
  // A kind's `css` gets its options, so those stay.
  if (name === 'kind' && canGo(first)) {
    editor.replace(first.node, ["''"]);
    return true;
  }
  if (name !== 'template' || args.some((argument) => argument.isSpreadElement())) return false;
  if (canGo(first)) editor.replace(first.node, ["''"]);
  if (options && canGo(options)) editor.replace(options.node, ['{}']);
  return canGo(first) && (!options || canGo(options));
}

function hintsIn(definition: NodePath): NodePath[] {
  return [...(fieldsOf(fieldOf(definition, 'parts'))?.values() ?? [])]
    .flatMap((part) => fieldsOf(part)?.get('hint') ?? [])
    .filter((hint) => !hint.parentPath?.isObjectProperty({ shorthand: true }));
}

/** The methods and values of a kind's definition that production never calls. */
function liveFieldsIn(definition: NodePath): NodePath[] {
  const object = inner(definition);
  return (object.isObjectExpression() ? object.get('properties') : []).flatMap((property): NodePath[] => {
    const { node } = property;
    const name = node.type === 'SpreadElement' || node.computed ? '' : nameOf(node.key, false);
    if (!/^(accepts|expected|constrain|check|control)$/.test(name ?? '')) return [];
    if (!property.isObjectProperty()) return [property];
    return property.node.shorthand ? [] : [property.get('value')];
  });
}
