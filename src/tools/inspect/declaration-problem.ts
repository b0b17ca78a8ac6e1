/** What is wrong with a declaration, if the browser would refuse it or it would swallow the one after it. */
export function declarationProblem(property: string, value: string): string | undefined {
  if (!property.startsWith('--') && !CSS.supports(property, 'inherit'))
    return `"${property}" is not a CSS property.`;
  const { style } = document.createElement('div');
  style.cssText = `${CSS.escape(property)}: ${value}; --tl-end: 1`;
  const isWhole = value && style.getPropertyValue('--tl-end') && CSS.supports(property, value);
  return isWhole ? undefined : `The browser refuses "${property}: ${value}".`;
}
