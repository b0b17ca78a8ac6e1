export type Styled = Element & ElementCSSInlineStyle;

/** What is wrong with a declaration, if the browser would refuse it or it would swallow the one after it. */
export function declarationProblem(property: string, value: string): string | undefined {
  if (!property.startsWith('--') && !CSS.supports(property, 'inherit'))
    return `"${property}" is not a CSS property.`;
  const { style } = document.createElement('div');
  style.cssText = `${CSS.escape(property)}: ${value}; --tl-end: 1`;
  const isWhole = value && style.getPropertyValue('--tl-end') && CSS.supports(property, value);
  return isWhole ? undefined : `The browser refuses "${property}: ${value}".`;
}

/** Notes what an element's inline style says about a property, and returns the function that puts that back. */
export function rememberStyle(element: Styled, property: string): (element: Styled) => void {
  const { style: scratch } = document.createElement('div');
  scratch.setProperty(property, 'inherit');
  const { style } = element;
  const longhands = Array.from(scratch);
  // A shorthand with a var() in it leaves its longhands empty, and can only be put back as a whole.
  const unreadable = longhands.some(
    (name) => !style.getPropertyValue(name) && Array.from(style).includes(name),
  );
  const shorthands = unreadable
    ? Array.from(style.cssText.matchAll(/(?:^|; )([a-z][\w-]*): [^;]*var\(/g), ([, name = '']) => name)
    : [];
  const saved = [...longhands, ...shorthands].map(
    (name) => [name, style.getPropertyValue(name), style.getPropertyPriority(name)] as const,
  );
  return putBack(saved);
}

/** Apart, so that what it returns closes over no element. */
function putBack(saved: (readonly [string, string, string])[]): (element: Styled) => void {
  return (target) => {
    for (const declaration of saved) target.style.setProperty(...declaration);
    if (target.getAttribute('style') === '') target.removeAttribute('style');
  };
}
