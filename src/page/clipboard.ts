import { deepActiveElement } from './focus.js';

/**
 * Whether text that comes after the click can still be copied. Pages on plain HTTP, such as a dev server seen from
 * a phone, have no clipboard API, and there WebKit copies only while the click is being handled.
 */
export const canCopyLater = (): boolean => !!navigator.clipboard?.write && 'ClipboardItem' in globalThis;

/**
 * Copies text, and resolves to whether that worked. Call it straight from a click, and with the text itself
 * unless `canCopyLater()`.
 * @param near Where a hidden field may go for a moment. It must not be inert.
 */
export async function copyText(text: string | Promise<string>, near: ParentNode): Promise<boolean> {
  if (typeof text === 'string' && !canCopyLater()) return copyBySelection(text, near);
  const ready = Promise.resolve(text);
  try {
    const blob = ready.then((plain) => new Blob([plain], { type: 'text/plain' }));
    blob.catch(() => undefined);
    await navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
    return true;
  } catch {
    return copyBySelection(await ready, near);
  }
}

function copyBySelection(text: string, near: ParentNode): boolean {
  const focused = deepActiveElement();
  const field = document.createElement('textarea');
  field.value = text;
  field.readOnly = true;
  Object.assign(field.style, { position: 'fixed', top: '0', opacity: '0', fontSize: '16px' });
  near.append(field);
  field.focus({ preventScroll: true });
  field.setSelectionRange(0, text.length);
  const copied = document.execCommand('copy');
  focused?.focus({ preventScroll: true });
  field.remove();
  return copied;
}
