// What a schema may hold beside its controls.
import type { Folder, FolderSettings, OnClick, Schema, Special } from './types.js';

type Of<Type> = Extract<Special, { type: Type }>;

/** A group of controls. Their values are returned beside the others, by their own keys. */
export const folder = <Inner extends Schema>(
  schema: Inner,
  settings: FolderSettings = {},
): Folder<Inner> => ({
  type: 'FOLDER',
  schema,
  settings,
});

/** @example useControls({ replay: button((get) => play(get('speed'))) }) */
export const button = (onClick: OnClick, settings: Of<'BUTTON'>['settings'] = {}): Of<'BUTTON'> => ({
  type: 'BUTTON',
  onClick,
  settings,
});

/** Several buttons under one heading, by their labels. */
export const buttonGroup = (opts: Of<'BUTTON_GROUP'>['opts']): Of<'BUTTON_GROUP'> => ({
  type: 'BUTTON_GROUP',
  opts,
});

/** A read-only row for a ref, or for what a function returns. `interval` is in milliseconds. */
export const monitor = (
  objectOrFn: Of<'MONITOR'>['objectOrFn'],
  settings: Of<'MONITOR'>['settings'] = {},
): Of<'MONITOR'> => ({ type: 'MONITOR', objectOrFn, settings });
