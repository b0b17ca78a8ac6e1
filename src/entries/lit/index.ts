import { looksLikeColor } from '../../core/group/kind-of.js';
import { hold } from '../../core/hold.js';
import * as tweak from '../../core/tweak.js';
import type { Choice, NumberOptions, Tweak, TweakValue } from '../../core/types.js';
import type { Host } from './tweak-controller.js';

export { TweakController } from './tweak-controller.js';

interface AdjustableOptions extends NumberOptions {
  /** Default: `Class/field`. */
  path?: string;
  /** Makes it one of a list. */
  options?: readonly Choice[];
  /** Called, with the object as `this`, after the field has changed. */
  onChange?(this: never, value: never): void;
}

/** Fits both TypeScript's experimental decorators and the standard ones. */
interface FieldDecorator {
  (prototype: object, key: string | symbol): void;
  <This, Value>(
    field: undefined,
    context: ClassFieldDecoratorContext<This, Value>,
  ): ((this: This, value: Value) => Value) | undefined;
}

function declareFor(path: string, value: TweakValue, options: AdjustableOptions): Tweak<TweakValue> {
  if (typeof value === 'boolean') return tweak.bool(path, value, options);
  if (options.options) return tweak.option(path, value, { ...options, options: options.options });
  if (typeof value === 'number') return tweak.float(path, value, options);
  return looksLikeColor(value) ? tweak.color(path, value, options) : tweak.string(path, value, options);
}

/** Keeps a field in step with its tweak, without keeping the object alive. Returns the value to start with. */
function attach(
  object: object,
  key: PropertyKey,
  initial: unknown,
  { path, onChange, ...options }: AdjustableOptions,
): unknown {
  const handle = hold(
    declareFor(path ?? `${object.constructor.name}/${String(key)}`, initial as TweakValue, options),
  );
  follow(handle, new WeakRef(object), key, onChange);
  return handle.value;
}

function follow(
  handle: Tweak<TweakValue>,
  weak: WeakRef<object>,
  key: PropertyKey,
  onChange: AdjustableOptions['onChange'],
): void {
  let last = handle.value;
  let stop: (() => void) | undefined;
  const listen = (): void => {
    stop ??= handle.subscribe((value) => {
      if (value === last) return;
      last = value;
      const object = weak.deref() as Partial<Host> | undefined;
      if (!object) return stop?.();
      Reflect.set(object, key, value);
      object.requestUpdate?.();
      onChange?.call(object as never, value as never);
    });
  };
  listen();
  // An element that has left the page lets go, so that its row folds away. It catches up when it returns.
  (weak.deref() as Partial<Host>).addController?.({
    hostConnected: listen,
    hostDisconnected: () => (stop = void stop?.()),
  });
}

/**
 * Makes a field a tweak, named after its class and itself. Its first value is the default, and decides the kind.
 * A Lit element renders again when it changes. In production it is a plain field.
 * @example class Card extends LitElement { @adjustable({ min: 0, max: 64 }) radius = 12; }
 */
export function adjustable(options: AdjustableOptions = {}): FieldDecorator {
  const decorate = (
    prototype: object | undefined,
    context: string | symbol | { name: string | symbol },
  ): unknown => {
    if (typeof context === 'object') {
      return function (this: object, initial: unknown) {
        return attach(this, context.name, initial, options);
      };
    }
    // The first assignment is the field's initializer. From then on it is the object's own.
    return void Object.defineProperty(prototype, context, {
      configurable: true,
      set(this: object, initial: unknown) {
        const value = attach(this, context, initial, options);
        Object.defineProperty(this, context, { value, writable: true, enumerable: true, configurable: true });
      },
    });
  };
  return decorate as FieldDecorator;
}
