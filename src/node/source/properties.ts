import type { NodePath } from '@babel/traverse';
import { childAt } from '../transform/children.js';
import { nameOf } from '../transform/parse.js';
import { follow, type Followed } from './constants.js';

export interface Property {
  /** Its expression, or the method that it is. */
  value: NodePath;
  /** The objects that it was reached through. */
  within: Followed[];
}

/** The properties of an object literal whose names can be told, through constants and spreads. */
export function propertiesOf(expression: NodePath | undefined, depth = 0): Map<string, Property> | undefined {
  const followed = expression && follow(expression);
  if (!followed?.value.isObjectExpression() || depth > 20) return undefined;
  const properties = new Map<string, Property>();
  for (const property of followed.value.get('properties')) {
    if (property.isSpreadElement()) {
      for (const [name, { value, within }] of propertiesOf(property.get('argument'), depth + 1) ?? [])
        properties.set(name, { value, within: [followed, ...within] });
    } else if (property.isObjectProperty() || property.isObjectMethod()) {
      const name = nameOf(property.node.key, property.node.computed);
      const value = property.isObjectProperty() ? childAt(property, 'value') : property;
      if (name !== undefined) properties.set(name, { value, within: [followed] });
    }
  }
  return properties;
}
