import type { NodePath } from '@babel/traverse';
import { kindOf } from '../../core/group/kind-of.js';
import type { LongPart } from '../../core/group/types.js';
import { partPath } from '../../core/paths.js';
import type { ApiCall } from '../transform/api-calls.js';
import { constantValue, knownFields, type Site, sitesOfCall } from './call-sites.js';
import { follow, type Followed } from './constants.js';
import { propertiesOf } from './properties.js';

/** One part of a call's object, as if it were a call of its own. */
export function callFor(call: ApiCall, name: string, value: NodePath, options?: NodePath): ApiCall {
  const line = call.call.isAncestor(value) ? value.node.loc?.start.line : undefined;
  const args = [call.args[0] ?? value, value, ...(options ? [options] : [])];
  return { ...call, name, args, line: line ?? call.line };
}

/** The function of `tweak` that a part stands for. One whose value is computed may be of any single kind. */
function nameFor(value: NodePath, options?: NodePath): string {
  const written = follow(value).value;
  const fields = propertiesOf(options);
  const shape = written.isArrayExpression() ? written.node.elements : written.isObjectExpression() && {};
  const present = Object.fromEntries([...(fields?.keys() ?? [])].map((name) => [name, true]));
  const { kind } = knownFields(options);
  const name = kindOf({ ...present, kind, value: shape || constantValue(value)?.value } as LongPart);
  return name ? `tweak.${name}` : 'kind';
}

/** The sites of the parts of a `tweak.group`. */
export function groupSites(
  call: ApiCall,
  path: string,
  parts = call.args[1],
  outer: Followed[] = [],
): Site[] {
  if (outer.length > 50) return [];
  return [...(propertiesOf(parts) ?? [])].flatMap(([key, property]): Site[] => {
    const [at, within] = [partPath(path, key), [...outer, ...property.within]];
    const fields = propertiesOf(property.value);
    const long = fields?.get('value');
    if (fields && !long) return groupSites(call, at, property.value, within);
    const [value, options] = long ? [long.value, property.value] : [property.value];
    const name = !long && follow(value).value.isFunction() ? 'tweak.action' : nameFor(value, options);
    return sitesOfCall(callFor(call, name, value, options), at).map((site) => ({
      ...site,
      within: [...within, ...(long?.within ?? [])],
    }));
  });
}
