// Nuxt has Nitro compile the app's server code, and run it in a worker thread. No Vite plugin reaches either.
import { pathToFileURL } from 'node:url';
import { ownFile, toPosix } from '../../own-files.js';

interface Nuxt {
  hook(name: 'nitro:build:before', listener: (nitro: Nitro) => void): void;
}

interface Nitro {
  hooks: {
    hook(
      name: 'rollup:before',
      listener: (nitro: Nitro, config: { plugins: ({ name: string } | null)[] }) => void,
    ): void;
  };
}

/** Where Nuxt's own `useNuxt` looks. Importing that would need Nuxt as a dependency. */
function findNuxt(): Nuxt | undefined {
  const contexts = Reflect.get(globalThis, '__unctx__') as
    { get(name: string): { tryUse(): Nuxt | null } } | undefined;
  return contexts?.get('nuxt').tryUse() ?? undefined;
}

/** Under Nuxt, has a Rollup plugin run first on the server's own code. */
export function addToNitro<Plugin extends { name: string }>(plugin: Plugin): void {
  findNuxt()?.hook('nitro:build:before', (nitro) =>
    nitro.hooks.hook('rollup:before', (_, { plugins }) => {
      // Nuxt runs Vite twice, and each comes here.
      if (!plugins.some((other) => other?.name === plugin.name)) plugins.unshift(plugin);
    }),
  );
}

/** Cached functions, cached handlers and route rules are all made by this. */
const CACHE = 'export function defineCachedFunction(';

/**
 * Starts the request scope in Nitro's worker, from the module that holds its cache. With a Nitro whose cache we
 * cannot find, requests so get the defaults, and never each other's values.
 * @param served Gets the files that Nitro compiles. They lie outside Vite's root.
 */
export function scopeNitro(root: string, served: Set<string>): void {
  const scope = pathToFileURL(ownFile('src/node/server/values/request-scope')).href;
  const start =
    `import { asCaching, scopeRequests } from ${JSON.stringify(scope)}; ` +
    `scopeRequests(${JSON.stringify({ root, rendersPages: true })}); ` +
    `${CACHE}...args) { return asCaching(defineShared(...args)); } function defineShared(`;
  addToNitro({
    name: 'tweaklens:requests',
    resolveId: (id: string) => (id === scope ? { id, external: true } : undefined),
    transform(code: string, id: string) {
      if (!id.includes('node_modules')) served.add(id);
      if (!/nitro\w*\/dist\/runtime\/internal\/cache\.mjs$/.test(toPosix(id))) return undefined;
      // It adds no line, so the source map stays as it is.
      return { code: code.replace(CACHE, () => start), map: null };
    },
  });
}
