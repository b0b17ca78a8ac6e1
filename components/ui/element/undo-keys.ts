import { history } from '../../../src/core/history.js';
import { isComposing } from '../../../src/page/focus.js';
import { parseHotkey } from '../../../src/page/triggers/hotkey.js';

/** For a `keydown`: the platform's keys for undo and redo. A box whose text is not a value yet keeps its own undo. */
export function undoByKey(event: KeyboardEvent): void {
  const [target] = event.composedPath();
  const hasOwnUndo = target instanceof Element && target.matches('[type=search], [data-draft]');
  if (hasOwnUndo || event.defaultPrevented || isComposing(event)) return;
  const isUndo = parseHotkey('Mod+Z')(event);
  if (!isUndo && !parseHotkey('Mod+Shift+Z')(event) && !parseHotkey('Ctrl+Y')(event)) return;
  event.preventDefault();
  if (isUndo) history.undo();
  else history.redo();
}
