import { identityOf } from '../../../base/identity.js';
import { isElement } from '../../../page/page-tree.js';
import type { Work } from '../../../page/slices.js';
import type { Claim, Component, Fields, FrameworkReader } from './reader.js';

interface Definition {
  /** Lit's reactive properties. */
  elementProperties?: Map<PropertyKey, { state?: boolean }>;
  observedAttributes?: string[];
}

function* readElement(element: Element, claim: Claim): Work<Component[]> {
  const { elementProperties, observedAttributes = [] } = element.constructor as Definition;
  const reactive = (isState: boolean): Fields =>
    Object.fromEntries(
      [...(elementProperties ?? [])]
        .filter(([, { state = false }]) => state === isState)
        .map(([key]) => [key, Reflect.get(element, key)]),
    );
  const attributes = (): Fields =>
    Object.fromEntries(observedAttributes.map((name) => [name, element.getAttribute(name)]));
  const component: Component = {
    id: identityOf(element),
    name: element.localName,
    framework: elementProperties ? 'lit' : 'custom-element',
    element,
    container: element.parentNode,
    isElement: true,
    children: [],
    props: elementProperties ? () => reactive(false) : attributes,
    state: () => reactive(true),
    write: elementProperties && ((_section, key, value) => Reflect.set(element, key, value)),
  };
  claim(element, component);
  yield;
  return [component];
}

export const customElementReader: FrameworkReader = {
  name: 'custom element',
  read: (node, claim) =>
    isElement(node) &&
    node.localName.includes('-') &&
    node.namespaceURI?.endsWith('xhtml') &&
    node.matches(':defined')
      ? readElement(node, claim)
      : undefined,
};
