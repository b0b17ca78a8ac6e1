const numbers = new WeakMap<object, number>();
let last = 0;

/** A number that stands for an object, as a list's key, without keeping the object alive. */
export function identityOf(object: object): number {
  let number = numbers.get(object);
  if (number === undefined) numbers.set(object, (number = ++last));
  return number;
}
