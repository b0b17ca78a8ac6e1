/** Splits `name: value` or `name=value`, as it may have been pasted. */
export function splitPair(text: string, mark: ':' | '='): [name: string, value: string] {
  const [name = '', ...rest] = text.split(mark);
  const value = rest.join(mark).trim();
  return [
    name.trim(),
    mark === ':' ? value.replace(/\s*(!important)?\s*;?$/, '') : value.replace(/^(["'])(.*)\1$/, '$2'),
  ];
}
