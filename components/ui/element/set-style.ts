import { type ElementPart, noChange } from 'lit';
import { Directive, directive } from 'lit/directive.js';

type Styles = Record<string, string | number | undefined>;

class SetStyle extends Directive {
  private last: Styles = {};

  render(_styles: Styles): typeof noChange {
    return noChange;
  }

  override update({ element }: ElementPart, [styles]: [Styles]): typeof noChange {
    const { style } = element as HTMLElement;
    for (const [name, value] of Object.entries(styles))
      if (value !== this.last[name]) style.setProperty(name, String(value ?? ''));
    this.last = styles;
    return noChange;
  }
}

/**
 * Sets styles through the style object. Lit's `styleMap` writes an attribute on its first render, which a
 * strict CSP blocks, and in which a value could end its declaration.
 * @example html`<div ${setStyle({ width: '4px' })}></div>`
 */
export const setStyle = directive(SetStyle);
