import { longhandsOf } from '../../../page/cascade/properties.js';
import { scratchStyle } from './same-value.js';

const known = new Map<string, string[]>();

/** The longhands of a property, remembered. */
export function partsOf(property: string): string[] {
  const parts = known.get(property) ?? longhandsOf(property);
  known.set(property, parts);
  return parts;
}

/** Whether `outer` sets all that `inner` does. */
export const covers = (outer: string, inner: string): boolean =>
  partsOf(inner).every((part) => partsOf(outer).includes(part));

/** What some declarations, in this order, come to for a property. Empty if one value cannot say that. */
export function valueIn(property: string, ...declarations: (readonly [string, string])[]): string {
  const style = scratchStyle();
  for (const [name, value] of declarations) style.setProperty(name, value);
  return style.getPropertyValue(property);
}
