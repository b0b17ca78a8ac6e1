import { type ElementPart, noChange } from 'lit';
import { Directive, directive } from 'lit/directive.js';

class SetProperties extends Directive {
  render(_properties: object): typeof noChange {
    return noChange;
  }

  override update({ element }: ElementPart, [properties]: [object]): typeof noChange {
    // Setting an input to the text that it has could move its caret, or end an IME.
    for (const [name, value] of Object.entries(properties))
      if (Reflect.get(element, name) !== value) Reflect.set(element, name, value);
    return noChange;
  }
}

/** Sets properties on each render, also those that the element has changed itself, as `live()` does. */
export const setProperties = directive(SetProperties);
