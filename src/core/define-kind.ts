import { attempt, report } from '../base/errors.js';
import { valueCss } from './constant.js';
import { isTweakValue, type Kind, OWN_KIND } from './kinds/kind.js';
import { single } from './single-tweak.js';
import type { KindDefinition, Tweak, TweakOptions, TweakValue } from './types.js';

/** The definition is among the options, so that a hot reload of it makes a new declaration. */
export interface OwnOptions extends TweakOptions {
  definition?: KindDefinition<unknown>;
}

/**
 * Makes a new kind of tweak, with its own rules and control. Returns the function that declares one.
 * A value is text, a number or a boolean, or else data that JSON can hold.
 * @example
 * const email = defineKind<string>({
 *   name: 'email',
 *   expected: 'an email address',
 *   accepts: (value) => typeof value === 'string' && value.includes('@'),
 * });
 * const sender = email('Mail/Sender', 'shop@example.com');
 */
export function defineKind<Value, Options extends object = object>(
  definition: KindDefinition<Value, Options>,
): (path: string, value: Value, options?: Options & TweakOptions) => Tweak<Value> {
  if (typeof definition?.name !== 'string' || typeof definition.accepts !== 'function')
    throw new TypeError('defineKind: pass { name, accepts(value) }');
  const own = definition as KindDefinition<unknown>;
  const [plain, data] = [kindFor(own, false), kindFor(own, true)].map(single<Declare>) as [Declare, Declare];
  type Declare = (path: string, value: Value, options: OwnOptions) => Tweak<Value>;
  return (path, value, options) =>
    (isTweakValue(value) ? plain : data)(path, value, { ...options, definition: own });
}

/** @param isData Whether values are stored as JSON. */
function kindFor(own: KindDefinition<unknown>, isData: boolean): Kind {
  const parse = (stored: unknown): unknown => (isData ? JSON.parse(stored as string) : stored);
  const write = (value: unknown): TweakValue => (isData ? JSON.stringify(value) : (value as TweakValue));
  // The value may have come from a link, and outside data never throws, whatever the app's rules make of it.
  const accepts = (stored: unknown, options: object): stored is TweakValue =>
    (isData ? typeof stored === 'string' : isTweakValue(stored)) &&
    !!attempt(() => own.accepts(parse(stored), options));
  const decoded = new WeakMap<object, { stored: TweakValue; value: unknown }[]>();
  return {
    name: OWN_KIND + own.name,
    expected: () => own.expected ?? `a valid ${own.name}`,
    accepts,
    // A typed link has only text, or a number where that reads back the same.
    read: (raw) => (typeof raw === 'string' && !isData ? attempt(() => JSON.parse(raw)) : String(raw)),
    constrain(stored, options) {
      try {
        const limited = write(own.constrain ? own.constrain(parse(stored), options) : parse(stored));
        return accepts(limited, options) ? limited : stored;
      } catch (error) {
        report(`constrain of the kind ${own.name} threw`, error);
        return stored;
      }
    },
    check: (stored, options) => own.check?.(parse(stored), options),
    css: (value, options) => own.css?.(value, options) ?? valueCss(value),
    encoding: {
      isNeeded: () => isData,
      encode(value, options) {
        const stored = attempt(() => write(value));
        return accepts(stored, options) ? stored : undefined;
      },
      // A value keeps its identity: the default's for good, and an edit's until the next.
      decode(stored, declaration) {
        const known = decoded.get(declaration) ?? [];
        decoded.set(declaration, known);
        const at = Number(stored !== declaration.default);
        const entry = known[at]?.stored === stored ? known[at] : { stored, value: parse(stored) };
        return (known[at] = entry).value;
      },
    },
  };
}
