export type LoadLazyParts = () => Promise<typeof import('./lazy-parts.js')>;

/** Kept, since even an `import()` of what is loaded takes a task, in which an empty window would be painted. */
let parts: Awaited<ReturnType<LoadLazyParts>> | undefined;

export async function loadOnce(load: LoadLazyParts): ReturnType<LoadLazyParts> {
  // Dev servers pick Lit's development build, whose banner would read as a fault of the app's.
  ((globalThis as { litIssuedWarnings?: Set<string> }).litIssuedWarnings ??= new Set()).add('dev-mode');
  return (parts ??= await load());
}
