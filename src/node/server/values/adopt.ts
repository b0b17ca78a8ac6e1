import type { Handle } from '../../../core/handle.js';
import type { Use } from '../../../link/server/visit.js';
import { type Declaration, declarationOf, type Valued } from './shadow.js';

/** What an adopted handle asks of the request scope. */
export interface Reader {
  /** Notes a read. Returns the twin to read in the handle's place, if this request needs one. */
  read(handle: Valued, how: Use['how'], declaration?: Declaration): Valued | undefined;
}

/** Who is reading, during a call that is no plain read. Listeners outlast any request, so theirs is in none. */
let purpose: 'read' | 'subscribed' | 'none' = 'read';

function readingAs<Result>(now: typeof purpose, work: () => Result): Result {
  const before = purpose;
  purpose = now;
  try {
    return work();
  } finally {
    purpose = before;
  }
}

/**
 * Has a handle answer each read for the request that is running. This is laid on the handle from outside, so that
 * what a browser loads holds none of it.
 */
export function adopt(handle: Valued, reader: Reader): void {
  if (Object.hasOwn(handle, 'pin')) return;
  const shadow = (declaration?: Declaration): Valued | undefined =>
    purpose === 'none' ? undefined : reader.read(handle, purpose, declaration);
  const shared = Object.getPrototypeOf(handle) as object;
  for (const name of ['value', 'source'].filter((known) => known in handle)) {
    const get = (): unknown => {
      const twin = shadow();
      return twin ? Reflect.get(twin, name) : Reflect.get(shared, name, handle);
    };
    Object.defineProperty(handle, name, { get, configurable: true });
  }
  const { pin, notify, subscribe } = handle as Pick<Handle<unknown>, 'pin' | 'notify' | 'subscribe'>;
  const methods = {
    // A component's view of the handle reads through this.
    pin() {
      const [pinned, declaration] = [pin.call(handle), declarationOf(handle)];
      return { ...pinned, read: () => (shadow(declaration)?.value ?? pinned.read()) as unknown };
    },
    notify: () => readingAs('none', () => notify.call(handle)),
    subscribe: (...args: unknown[]): unknown =>
      readingAs(purpose === 'none' ? 'none' : 'subscribed', () => Reflect.apply(subscribe, handle, args)),
  };
  for (const [name, value] of Object.entries(methods))
    Object.defineProperty(handle, name, { value, writable: true, configurable: true });
}
