import { type ElementPart, noChange } from 'lit';
import { Directive, directive } from 'lit/directive.js';

class SetProperties extends Directive {
  render(_properties: object): typeof noChange {
    return noChange;
  }

  override update({ element }: ElementPart, [properties]: [object]): typeof noChange {
    Object.assign(element, properties);
    return noChange;
  }
}

/** Sets properties on each render, also those that the element has changed itself, as `live()` does. */
export const setProperties = directive(SetProperties);
