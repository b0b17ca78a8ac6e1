import { secretKindOf } from '../../../tools/replay/record/secrets.js';

/** A field's value as it may leave the device. A component may repeat its password field's value in an attribute. */
export function masked(element: Element, value: string): string {
  const fields = [element, ...(element.shadowRoot?.querySelectorAll('input') ?? [])];
  const isSecret = fields.some(secretKindOf) || element.matches('[type=password i], [type=hidden i]');
  return isSecret ? '•'.repeat(value.length) : value;
}
