import type { NodePath } from '@babel/traverse';
import type { ApiCall } from '../api-calls.js';
import { fieldOf, fieldsOf } from '../static-value.js';
import type { Editor } from './editor.js';
import { effectsOf } from './effects.js';

const canGo = (path: NodePath): boolean => !path.isSpreadElement() && !effectsOf(path).length;

/**
 * A template of the app's runs its own code, so its calls stay. What only the panel reads goes: a call's path and
 * options, and the hints of a definition's parts. Returns whether this was such a call, and now has neither.
 */
export function stripOwnTemplate({ name, args }: ApiCall, editor: Editor): boolean {
  const [first, , options] = args;
  if (!first) return false;
  if (name === 'defineTemplate') {
    for (const hint of hintsIn(first).filter(canGo)) editor.replace(hint.node, ["''"]);
    return false;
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
