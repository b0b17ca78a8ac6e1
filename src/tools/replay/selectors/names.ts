import { computeAccessibleName, getRole } from 'dom-accessibility-api';
import { inputTypeOf } from '../fields.js';
import { quoted } from './lasting.js';

/** The elements that have a role without saying so. */
const NATIVE: Record<string, string> = {
  button: 'button,input[type=button],input[type=submit],input[type=reset],input[type=image],summary',
  link: 'a[href],area[href]',
  checkbox: 'input[type=checkbox]',
  radio: 'input[type=radio]',
  textbox: 'input,textarea',
  searchbox: 'input[type=search]',
  spinbutton: 'input[type=number]',
  slider: 'input[type=range]',
  combobox: 'select,input[list]',
  listbox: 'select',
  image: 'img,[role=img]',
};

export const squeezed = (text: string | null | undefined): string =>
  (text ?? '').replace(/[ \t\r\n]+/g, ' ').trim();

/** The role, as Chrome calls it. */
export function roleOf(element: Element): string | undefined {
  const role = getRole(element) ?? (inputTypeOf(element) === 'password' ? 'textbox' : undefined);
  return role === 'img' ? 'image' : role;
}

export function accessibleNameOf(element: Element): string {
  const name = squeezed(computeAccessibleName(element, { computedStyleSupportsPseudoElements: true }));
  return name || squeezed(element.getAttribute('placeholder'));
}

/** CSS for all that may have a role. `undefined` if any element may. */
export function mayHaveRole(role: string): string | undefined {
  const native = Object.hasOwn(NATIVE, role) ? NATIVE[role] : undefined;
  return native && `${native},[role~=${quoted(role)}]`;
}

/** A field's label. `labels` searches the whole page, so the usual places are tried first. */
export function labelOf(field: Element): Element | undefined {
  const id = field.getAttribute('id');
  const beside = id ? field.parentElement?.querySelector(`label[for=${quoted(id)}]`) : undefined;
  return field.closest('label') ?? beside ?? (id ? (field as HTMLInputElement).labels?.[0] : undefined);
}

/** What an element's name is made of. It needs no styles, so it is quick enough to compare a whole page's buttons. */
export function roughNameOf(element: Element): string {
  const label = element.getAttribute('aria-label');
  if (label) return label;
  const root = element.getRootNode() as Document;
  const ids = element.getAttribute('aria-labelledby')?.split(' ');
  if (ids) return ids.map((id) => root.getElementById(id)?.textContent).join(' ');
  const isField = /^(input|select|textarea)$/.test(element.localName);
  const text = isField ? labelOf(element)?.textContent : element.textContent;
  if (text?.trim()) return text;
  const named = isField ? element : (element.querySelector('[alt],[aria-label]') ?? element);
  const from = ['alt', 'aria-label', 'title', 'placeholder', 'value'].find((name) =>
    named.hasAttribute(name),
  );
  return (from && named.getAttribute(from)) ?? '';
}
