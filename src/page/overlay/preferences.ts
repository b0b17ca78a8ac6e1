import { preferenceState } from './read-preferences.js';

// The closed overlay only reads, and imports these from their own file.
export { readNumbers, readPreference } from './read-preferences.js';

/** `undefined` removes it. */
export function writePreference(name: string, value: unknown): void {
  const { shelf, unsaved } = preferenceState();
  if (shelf.write(name, value)) unsaved.delete(name);
  else unsaved.set(name, value);
}
