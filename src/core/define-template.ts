import { quote } from '../base/errors.js';
import { isRecord } from '../base/same-data.js';
import { declare } from './declare.js';
import { kinds } from './kinds/index.js';
import { type TemplateDeclaration, TemplateTweak } from './template-tweak.js';
import type { PartValues, TemplateDefinition, TemplateParts } from './templates/types.js';
import type { Template } from './types.js';

/**
 * Makes a new kind of tweak out of several parts.
 * @example
 * const tilt = defineTemplate({
 *   parts: { x: { kind: 'float', default: 0, min: -45, max: 45 } },
 *   css: ({ x }) => `rotateX(${x}deg)`,
 * });
 * const cardTilt = tilt('Card/Tilt', { x: 4 });
 */
export function defineTemplate<const Parts extends TemplateParts, Derived extends object = object>(
  definition: TemplateDefinition<Parts, Derived>,
): Template<PartValues<Parts>, Derived> {
  if (!isRecord(definition?.parts)) throw new TypeError('defineTemplate: pass { parts: { … } }');
  for (const [key, part] of Object.entries(definition.parts)) {
    if (Object.hasOwn(kinds, part?.kind)) continue;
    const known = Object.keys(kinds).join(', ');
    throw new TypeError(`defineTemplate: the kind of "${key}" is ${quote(part?.kind)}; use one of ${known}`);
  }
  const template = (path: string, defaults = {}, options = {}): TemplateTweak =>
    declare('template', TemplateTweak, path, { definition, defaults, options } as TemplateDeclaration);
  return template as unknown as Template<PartValues<Parts>, Derived>;
}
