// Follows hot reloads under webpack and Rspack from inside the page, so that no loader has to see every file.
import { getStore } from '../core/store.js';
import { HOT_KEY } from './protocol.js';

type Factory = (this: unknown, ...args: unknown[]) => unknown;

/** With hot reload on, the bundler calls each of `i` before it runs a module. */
export interface WebpackRequire {
  i?: ((execution: { id: string | number; factory: Factory }) => void)[];
}

/** Under the `eval` source maps, a module is one string, in which quotes are escaped. */
const holds = (code: string, path: string): boolean =>
  code.includes(path) && ["'", '"', '`', '\\"', "\\'"].some((quote) => code.includes(quote + path + quote));

export function followModules(require: WebpackRequire): void {
  const factories = new Map<string | number, Factory>();
  require.i?.push((execution) => {
    const { id, factory } = execution;
    if (String(id).includes('/node_modules/')) return;
    execution.factory = function (...args) {
      const result = factory.apply(this, args);
      const before = factories.get(id);
      factories.set(id, factory);
      // Paths count too that a module declares later, in a function. Its first run has nothing to take back.
      const [entries, now, old] = before
        ? [[...getStore().entries.values()], String(factory), String(before)]
        : [[], '', ''];
      const written = entries.map(({ path }) => path).filter((path) => holds(now, path));
      Reflect.get(globalThis, Symbol.for(HOT_KEY))?.(String(id).replace(/^\.(?=\/)/, ''), written);
      // Only a path that has left this module is looked for in all the others.
      for (const { path, dispose } of entries.filter(({ path }) => holds(old, path) && !holds(now, path)))
        if (![...factories.values()].some((other) => holds(String(other), path))) dispose();
      return result;
    };
  });
}
