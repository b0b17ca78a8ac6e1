/** Not `instanceof`, since a style may come from another frame, or from jsdom. */
export const isStyle = (target: object): target is CSSStyleDeclaration => 'getPropertyPriority' in target;

/** What `bind` does, here and in production: a style object gets `css`, anything else the value. */
export const assign = (target: object, key: string, value: unknown, css: string): void => {
  if (isStyle(target) && key.includes('-')) target.setProperty(key, css);
  else (target as Record<string, unknown>)[key] = isStyle(target) ? css : value;
};
