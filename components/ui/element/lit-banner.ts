/** Dev servers pick Lit's development build, whose banner would read as a fault of the app's. */
export function silenceLitBanner(): void {
  ((globalThis as { litIssuedWarnings?: Set<string> }).litIssuedWarnings ??= new Set()).add('dev-mode');
}
