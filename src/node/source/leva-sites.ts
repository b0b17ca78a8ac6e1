// Where the controls of the leva drop-in get their defaults.
import type { NodePath } from '@babel/traverse';
import { isRecord } from '../../base/same-data.js';
import { colorLike, colorText } from '../../page/leva/colors.js';
import { readInput, unitOf } from '../../page/leva/inputs.js';
import { rowPath } from '../../page/leva/row-path.js';
import { withoutCommon } from '../../page/leva/schema.js';
import type { ApiCall } from '../transform/api-calls.js';
import { childAt, childrenAt } from '../transform/children.js';
import { inner, nameOf, type Source } from '../transform/parse.js';
import { staticPath } from '../transform/static-value.js';
import { constantValue, knownFields, type Site, sitesOfCall } from './call-sites.js';
import { follow, type Followed } from './constants.js';
import { callFor } from './group-sites.js';
import { propertiesOf } from './properties.js';

export const IMPORTS_LEVA = /["'](tweaklens\/)?leva["']/;

/** Which export of leva, or of the drop-in, a call is of. */
function calledBy(call: NodePath): string | undefined {
  const callee = call.isCallExpression() ? inner(call.get('callee')) : undefined;
  const name = callee?.isMemberExpression() ? callee.get('object') : callee;
  const origin = name?.isIdentifier() ? name.scope.getBinding(name.node.name)?.path : undefined;
  if (
    !origin?.parentPath?.isImportDeclaration() ||
    !IMPORTS_LEVA.test(`'${origin.parentPath.node.source.value}'`)
  )
    return undefined;
  if (callee?.isMemberExpression()) return nameOf(callee.node.property, callee.node.computed);
  return origin.isImportSpecifier() ? nameOf(origin.node.imported, false) : undefined;
}

/** The object that a schema's function returns, or else the schema itself. */
function returnedBy(schema: NodePath | undefined): NodePath | undefined {
  const value = schema && follow(schema).value;
  if (!value?.isFunction()) return schema;
  const body = childAt(value, 'body');
  const last = body.isBlockStatement() ? body.get('body').at(-1) : body;
  return last?.isReturnStatement() ? (last.node.argument ? childAt(last, 'argument') : undefined) : last;
}

/** The function of `tweak` that a control stands for, and how its default is written. */
function kindAt(value: NodePath, settings: Record<string, unknown>): { name?: string; form?: Site['form'] } {
  const written = follow(value).value;
  // The parts of a vector are saved one by one, so any of them may be computed.
  const parts = written.isArrayExpression() ? written.node.elements.map(() => 0) : knownFields(written);
  const literal = constantValue(value)?.value ?? parts;
  const bare = isRecord(literal) && !Array.isArray(literal) ? withoutCommon(literal) : undefined;
  const { type } = readInput({ ...settings, value: bare ?? literal }, settings.type) ?? {};
  if (type === 'COLOR') {
    // A color is written whole, which would lose a label or a callback among its channels.
    if (bare && Object.keys(bare).length < (propertiesOf(written)?.size ?? 0)) return {};
    const stored = (color: unknown): string => colorText(colorLike(color, color));
    return { name: 'color', form: { stored, written: (text) => colorLike(literal, text) } };
  }
  if (type === 'NUMBER' && typeof literal === 'string')
    return {
      name: 'float',
      form: {
        stored: (text) => parseFloat(String(text)),
        written: (number) => `${number}${unitOf(literal)}`,
      },
    };
  const names: Record<string, string> = {
    NUMBER: 'float',
    STRING: 'string',
    BOOLEAN: 'bool',
    INTERVAL: 'range',
  };
  const isVector = written.isArrayExpression() || written.isObjectExpression();
  return { name: names[type ?? ''] ?? (isVector ? 'vector' : undefined) };
}

function controlSites(
  call: ApiCall,
  folders: string[],
  key: string,
  input: NodePath,
  outer: Followed[],
): Site[] {
  const fields = propertiesOf(input);
  const settings = knownFields(input);
  const path = rowPath(folders, key, settings.label);
  const long = fields?.get('value') ?? fields?.get('image');
  const value = long?.value ?? input;
  const { name, form } = fields?.has('options')
    ? { name: long && 'option', form: undefined }
    : fields?.has('image')
      ? { name: 'image', form: undefined }
      : kindAt(value, long ? settings : {});
  const part = callFor(call, `tweak.${name}`, value, long && input);
  const sites = name ? sitesOfCall(part, path) : [{ path, call: part }];
  const own = { identity: [...folders, key].join('.'), within: [...outer, ...(long?.within ?? [])] };
  return sites.map((site) => ({ ...site, ...own, ...(form && { form }) }));
}

function schemaSites(
  call: ApiCall,
  schema: NodePath | undefined,
  folders: string[],
  outer: Followed[],
): Site[] {
  if (folders.length > 20) return [];
  return [...(propertiesOf(schema) ?? [])].flatMap(([key, property]) => {
    const followed = follow(property.value);
    const within = [...outer, ...property.within];
    const called = calledBy(followed.value);
    if (!called) return controlSites(call, folders, key, property.value, within);
    const [inside] = childrenAt(followed.value, 'arguments');
    return called === 'folder' ? schemaSites(call, inside, [...folders, key], [...within, followed]) : [];
  });
}

/** The sites of each `useControls` in a file. */
export function levaSites({ program, text }: Source): Site[] {
  const sites: Site[] = [];
  if (!IMPORTS_LEVA.test(text)) return sites;
  program.traverse({
    CallExpression(path) {
      if (calledBy(path) !== 'useControls') return;
      const args = path.get('arguments');
      const call = { name: 'useControls', call: path, args, line: path.node.loc?.start.line ?? 0 };
      const name = staticPath(args[0]);
      sites.push(...schemaSites(call, returnedBy(args[name === undefined ? 0 : 1]), name ? [name] : [], []));
    },
  });
  return sites;
}
