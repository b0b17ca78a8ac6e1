import type { Step } from '../flow.js';
import { locate } from '../selectors/make.js';
import type { Draft, Listen } from './draft.js';

/** Records a hover that opened a menu, once the next press shows that it did. Other hovers would only be noise. */
export function recordHovers(draft: Draft, listen: Listen): void {
  let passed: Element[] = [];
  let after: Step | undefined;

  listen<PointerEvent>('pointerover', ({ pointerType }, _target, path) => {
    const closed = path.find((element) => element.getAttribute('aria-expanded') === 'false');
    if (!closed || pointerType !== 'mouse') return;
    if (after !== draft.last) passed = [];
    passed = [...passed.filter((element) => element !== closed).slice(-8), closed];
    after = draft.last;
  });
  listen('pointerdown', (_event, _target, path) => {
    const opened = passed
      .splice(0)
      .filter((element) => element.isConnected && element.getAttribute('aria-expanded') === 'true');
    if (after !== draft.last) return;
    for (const element of opened)
      if (!path.includes(element)) draft.add({ type: 'hover', ...locate(element) });
  });
}
