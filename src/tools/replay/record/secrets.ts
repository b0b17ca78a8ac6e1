// Which fields hold what must never be kept.
import { pageWide } from '../../../base/page-wide.js';
import { cardNumberIn } from '../card-numbers.js';
import { inputTypeOf, isSelect, valueOf } from '../fields.js';
import { labelOf } from '../selectors/names.js';

export type SecretKind = 'password' | 'card';

const PASSWORD = /pass(word|wd|code|phrase|wort)|(^|[^a-z])(pwd?|pass|pin|otp)([^a-z]|$)|one-time-code/i;
const CARD =
  /cc.?(num|csc)|card.?(num|no\b|code)|credit.?card|(^|[^a-z])(cv[cv]2?|csc)([^a-z]|$)|security.?code/i;

interface Seen {
  /** Fields that were secret once. "Show password" turns one into a plain field, or puts a new one in its parent. */
  passwords: WeakSet<Node>;
  parents: WeakSet<Node>;
  cards: WeakSet<Node>;
}

const seen = (): Seen =>
  pageWide('replay.secrets.v1', () => ({
    passwords: new WeakSet(),
    parents: new WeakSet(),
    cards: new WeakSet(),
  }));

function notePassword(field: Element): void {
  seen().passwords.add(field);
  const parent = field.parentNode;
  if (parent?.querySelectorAll('input').length === 1) seen().parents.add(parent);
}

/** Remembers the password fields in a part of the page, before a click can reveal them. */
export function notePasswords(root: ParentNode): void {
  root.querySelectorAll('input[type=password]').forEach(notePassword);
}

function hintsOf(field: Element): string {
  const words = ['autocomplete', 'name', 'id', 'placeholder', 'aria-label'].map((name) =>
    field.getAttribute(name),
  );
  const label = labelOf(field)?.textContent;
  return [...words, label].join(' ').replace(/([a-z])([A-Z])/g, '$1 $2');
}

function isPassword(field: Element): boolean {
  if (inputTypeOf(field) === 'password') notePassword(field);
  const { passwords, parents } = seen();
  const parent = field.parentNode;
  const isStandIn = !!parent && parents.has(parent) && parent.querySelectorAll('input').length === 1;
  return passwords.has(field) || (isStandIn && field.localName === 'input');
}

/** Whether a field is, or was, for a password or a card, or has a card number in it. */
export function secretKindOf(field: Element): SecretKind | undefined {
  if (isSelect(field) || /^(checkbox|radio|range|color|button|submit)$/.test(inputTypeOf(field) ?? ''))
    return undefined;
  const hints = field.localName === 'input' ? hintsOf(field) : '';
  if (CARD.test(hints)) return 'card';
  if (isPassword(field) || PASSWORD.test(hints)) return 'password';
  if (/disc|circle|square/.test(getComputedStyle(field).getPropertyValue('-webkit-text-security')))
    return 'password';
  const [value, { cards }] = [valueOf(field), seen()];
  const number = cardNumberIn(value);
  // Deleting a digit must not bring the rest to light. A shorter match may be the start of some other long number.
  if (number && (number.length > 15 || /^3[47]\d{13}$/.test(number))) cards.add(field);
  else if (!/\d{4}/.test(value)) cards.delete(field);
  return number || cards.has(field) ? 'card' : undefined;
}

/** An address without its login, and without what a form has put into it from secret fields. */
export function withoutSecrets(address: string, names: ReadonlySet<string>): string {
  const url = new URL(address);
  url.username = url.password = '';
  const isSecret = ([name, value]: [string, string]): boolean =>
    names.has(name) || PASSWORD.test(name) || CARD.test(name) || !!cardNumberIn(value);
  const cleaned = (query: string): string =>
    query
      .split('&')
      .filter((pair) => ![...new URLSearchParams(pair)].some(isSecret))
      .join('&');
  url.search = cleaned(url.search.slice(1));
  if (url.hash.includes('=')) url.hash = url.hash.replace(/[^#?]*$/, cleaned);
  return url.href;
}
