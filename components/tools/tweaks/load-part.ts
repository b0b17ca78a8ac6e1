import type { loaders } from './loaders.js';

type Parts = { [Name in keyof typeof loaders]: Awaited<ReturnType<(typeof loaders)[Name]>> };

/** Loads a part of Tweaks that waits for its first use. */
export async function loadPart<Name extends keyof Parts>(name: Name): Promise<Parts[Name]> {
  return (await import('./loaders.js')).loaders[name]() as Promise<Parts[Name]>;
}
