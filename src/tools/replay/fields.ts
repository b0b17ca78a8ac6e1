// What counts as a field, and what its value is. A frame has its own classes, so nothing here uses `instanceof`.

export type TextField = HTMLInputElement | HTMLTextAreaElement;

const NOT_TYPED = /^(checkbox|radio|button|submit|reset|image|file|hidden)$/;
const BLOCK = /^(div|p|li|h[1-6]|blockquote|pre|tr)$/;

export const inputTypeOf = (element: Element): string | undefined =>
  element.localName === 'input' ? (element as HTMLInputElement).type : undefined;

/** An `<input>` with a value of the user's, or a `<textarea>`. */
export const isTextField = (element: Element): element is TextField =>
  element.localName === 'textarea' || !NOT_TYPED.test(inputTypeOf(element) ?? 'hidden');

export const isSelect = (element: Element): element is HTMLSelectElement => element.localName === 'select';

export const isEditable = (element: Element): boolean => !!(element as HTMLElement).isContentEditable;

/** The field that an element is, or is a part of. */
export function fieldAround(element: Element): HTMLElement | undefined {
  if (isTextField(element)) return element;
  if (!isEditable(element)) return element.closest('select') ?? undefined;
  let host = element as HTMLElement;
  while (host.parentElement?.isContentEditable) host = host.parentElement;
  return host;
}

export function valueOf(field: Element): string {
  if (isTextField(field) || isSelect(field)) return field.value;
  return linesIn(field).join('\n').replaceAll('\u00a0', ' ').replaceAll('\ufeff', '');
}

/** One for each block or break. `innerText` would give a paragraph two, and an empty line one too many. */
function linesIn(parent: Node): string[] {
  const lines: string[] = [];
  let line: string | undefined;
  const read = (node: Node): void => {
    const name = (node as Partial<Element>).localName ?? '';
    if (node.nodeType === Node.TEXT_NODE) line = (line ?? '') + node.nodeValue;
    else if (name === 'br') {
      lines.push(line ?? '');
      line = undefined;
    } else if (BLOCK.test(name)) {
      if (line?.trim()) lines.push(line);
      line = undefined;
      lines.push(...linesIn(node));
    } else node.childNodes.forEach(read);
  };
  parent.childNodes.forEach(read);
  return line === undefined ? lines : [...lines, line];
}
