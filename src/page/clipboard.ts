import { deepActiveElement } from './focus.js';

/**
 * Copies text, and resolves to whether that worked. Call it straight from a click: Safari refuses once the
 * click is over, unless it is handed the promise of the text.
 * @param near Where a hidden field may go for a moment. It must not be inert.
 */
export async function copyText(text: string | Promise<string>, near: ParentNode): Promise<boolean> {
  const ready = Promise.resolve(text);
  try {
    const blob = ready.then((plain) => new Blob([plain], { type: 'text/plain' }));
    blob.catch(() => undefined);
    await navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
    return true;
  } catch {
    // Pages on plain HTTP, such as a dev server seen from a phone, have no clipboard API.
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
