import type { Member } from '../../../src/page/objects/members.js';
import { fieldsOf } from '../../../src/tools/inspect/frameworks/component-tree.js';
import type { Component } from '../../../src/tools/inspect/frameworks/reader.js';
import { pageEdits } from './inspect-view.js';

/** A component's props and state, for an object tree. They are read anew each time it asks. */
export function componentMembers(component: Component): Member[] {
  const { element, isElement, write } = component;
  return (['props', 'state'] as const).map((section) => ({
    id: section,
    name: section,
    page: () =>
      Object.entries(fieldsOf(component, section)).map(([name, value]) => ({
        id: JSON.stringify(name),
        name,
        held: { value },
        set:
          write &&
          ((next) =>
            isElement && element ? pageEdits.setProperty(element, name, next) : write(section, name, next)),
      })),
  }));
}
