import { pageWide } from '../../base/page-wide.js';
import { prototypesOf } from '../objects/reflect.js';

/** Stands between a caller and a method or setter. `site` is made where the caller came in. */
export type Interceptor = (
  self: unknown,
  args: unknown[],
  proceed: (args: unknown[]) => unknown,
  site: Error,
) => unknown;

interface Patch {
  interceptors: Interceptor[];
  restore(): void;
}

/** One patch for each property, so that its interceptors can stop in any order. */
const patches = (): WeakMap<object, Map<string, Patch>> => pageWide('patches.v1', () => new WeakMap());

export function descriptorOf(object: object, key: string): PropertyDescriptor | undefined {
  return [object, ...prototypesOf(object)]
    .map((holder) => Reflect.getOwnPropertyDescriptor(holder, key))
    .find(Boolean);
}

/** Intercepts a method's calls, or else the writes to a property. Returns the function that stops it. */
export function intercept(object: object, key: string, interceptor: Interceptor): () => void {
  const known = patches().get(object) ?? new Map<string, Patch>();
  const patch = known.get(key) ?? createPatch(object, key);
  patches().set(object, known.set(key, patch));
  patch.interceptors = [interceptor, ...patch.interceptors];
  return () => {
    if (!patch.interceptors.includes(interceptor)) return;
    patch.interceptors = patch.interceptors.filter((other) => other !== interceptor);
    if (patch.interceptors.length) return;
    known.delete(key);
    patch.restore();
  };
}

function createPatch(object: object, key: string): Patch {
  const found = descriptorOf(object, key);
  if (!found) throw new TypeError(`trace: the object has no ${key}`);
  const isOwn = Object.hasOwn(object, key);
  let value: unknown = found.value;

  // A proxy keeps the function's name, length and properties, and lets `new` through.
  const around = <Target extends (...args: never[]) => unknown>(original: Target): Target =>
    new Proxy(original, {
      apply(target, self, args) {
        const [site, { interceptors }] = [new Error(), patch];
        const step = (at: number, given: unknown[]): unknown => {
          const next = interceptors[at];
          return next
            ? next(self, given, (changed) => step(at + 1, changed), site)
            : Reflect.apply(target, self, given);
        };
        return step(0, args);
      },
    });
  function store(this: object, next: unknown): void {
    // An object that inherits the field gets its own, as it would have.
    if (this !== object && Object.prototype.isPrototypeOf.call(object, this))
      Reflect.defineProperty(this, key, { ...found, value: next });
    else value = next;
  }

  const isField = typeof value !== 'function' && !!found.writable;
  let ours: PropertyDescriptor;
  if (typeof value === 'function') ours = { ...found, value: around(found.value) };
  else if (found.set) ours = { ...found, set: around(found.set) };
  else if (isField)
    ours = { enumerable: found.enumerable, configurable: true, get: () => value, set: around(store) };
  else throw new TypeError(`trace: ${key} is no method, and cannot be set`);
  if (!Reflect.defineProperty(object, key, isOwn ? ours : { ...ours, configurable: true, enumerable: false }))
    throw new TypeError(`trace: ${key} cannot be replaced, as on a frozen object or a module`);

  const patch: Patch = {
    interceptors: [],
    restore() {
      const now = Reflect.getOwnPropertyDescriptor(object, key);
      // What the app has put there since stays.
      if (now?.value !== ours.value || now?.set !== ours.set) return;
      if (isField && (isOwn || value !== found.value))
        Reflect.defineProperty(object, key, { ...found, value });
      else if (isOwn) Reflect.defineProperty(object, key, found);
      else Reflect.deleteProperty(object, key);
    },
  };
  return patch;
}
