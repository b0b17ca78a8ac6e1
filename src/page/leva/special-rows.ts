import { isRecord } from '../../base/same-data.js';
import { ActionTweak } from '../../core/action-tweak.js';
import { Monitor } from '../../core/monitor.js';
import { getStore } from '../../core/store.js';
import { pathPart } from '../drop-in/free-path.js';
import type { Buttons, OnClick, Special } from './types.js';

/** The label that a group of buttons gives itself, if it does. */
export const ownLabel = (special: Special | undefined): unknown =>
  special?.type === 'BUTTON_GROUP' && isRecord(special.opts.opts) ? special.opts.label : undefined;

/** The rows of a button, a group of buttons or a monitor. They are not in the store yet. */
export function specialRows(
  path: string,
  special: Special,
  options: object,
  press: (onClick: OnClick) => unknown,
): (ActionTweak | Monitor)[] {
  const action = (at: string, onClick: OnClick, more?: object): ActionTweak =>
    new ActionTweak(at, getStore(), { run: () => press(onClick), options: { ...options, ...more } });
  if (special.type === 'BUTTON') return [action(path, special.onClick, special.settings)];
  if (special.type === 'MONITOR') {
    const { objectOrFn: source, settings } = special;
    const read = (): unknown => (typeof source === 'function' ? source() : source.current);
    return [new Monitor(path, getStore(), { read, options: { ...options, ...settings } })];
  }
  const buttons = (isRecord(special.opts.opts) ? special.opts.opts : special.opts) as Buttons;
  return Object.entries(buttons).map(([label, onClick]) =>
    action(`${path}/${pathPart(label, 'Unnamed')}`, onClick),
  );
}
