/** Puts values into the page's own declarations, and remembers what their authors wrote. */
export class Overwrites {
  private readonly made = new WeakMap<CSSStyleDeclaration, Map<string, { original: string; ours: string }>>();

  /** What a block says without our value. If the page has written over ours, that is its new value. */
  originalOf(style: CSSStyleDeclaration, name: string): string {
    const [known, now] = [this.made.get(style)?.get(name), style.getPropertyValue(name)];
    return known?.ours === now ? known.original : now;
  }

  /** `undefined` puts the original back. */
  set(style: CSSStyleDeclaration, name: string, value: string | undefined): void {
    const made = this.made.get(style) ?? new Map<string, { original: string; ours: string }>();
    const original = this.originalOf(style, name);
    const text = value ?? original;
    // An empty text would remove the property, and with it the row.
    if (text !== style.getPropertyValue(name))
      style.setProperty(name, text || ' ', style.getPropertyPriority(name));
    if (value === undefined) made.delete(name);
    else this.made.set(style, made.set(name, { original, ours: style.getPropertyValue(name) }));
  }
}
