import { converters } from './convert.js';
import type { FlagDeclaration } from './layers.js';
import type { FlagDeclarations, FlagOptions } from './types.js';

/** `flag`, over a way of making handles: with edits in development, and without in production. */
export function flagDeclarations(declare: (declaration: FlagDeclaration) => unknown): FlagDeclarations {
  const declarations = Object.keys(converters).map((kind) => [
    kind,
    (path: string, fallback: FlagDeclaration['fallback'], options: FlagOptions = {}) =>
      declare({ path, kind, fallback, options } as FlagDeclaration),
  ]);
  return Object.fromEntries(declarations) as FlagDeclarations;
}
