import { silenceLitBanner } from '../ui/element/lit-banner.js';

export type LoadLazyParts = () => Promise<typeof import('./lazy-parts.js').parts>;

/** Kept, since even an `import()` of what is loaded takes a task, in which an empty window would be painted. */
let parts: Awaited<ReturnType<LoadLazyParts>> | undefined;

export async function loadOnce(load: LoadLazyParts): ReturnType<LoadLazyParts> {
  silenceLitBanner();
  return (parts ??= await load());
}
