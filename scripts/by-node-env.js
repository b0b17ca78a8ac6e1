// Writes the entry point for where no export condition has chosen between live and inert.
//
// The shape matters. Once a bundler has replaced NODE_ENV with 'production', the `try` is empty, a minifier
// drops its `catch`, and nothing refers to the live code any more. A flag set in one place and tested in
// another would keep it all. The `catch` is for pages with no bundler, where `process` is undefined.
import { parse } from '@babel/parser';

function statementsOf(code) {
  const { body } = parse(code, { sourceType: 'module' }).program;
  return body.map((node) => ({ ...node, text: code.slice(node.start, node.end) }));
}

function exportsOf({ type, declaration, specifiers }) {
  if (type !== 'ExportNamedDeclaration') return [];
  if (!declaration) return specifiers.map(({ exported }) => exported.name);
  return (declaration.declarations ?? [declaration]).map(({ id }) => id.name);
}

/** esbuild's code splitting leaves out only an `import()` that stands in dead code, so each branch gets a copy. */
function copied(node) {
  const { type, text, declaration, source, specifiers } = node;
  if (type === 'ImportDeclaration') return { head: text };
  if (!type.startsWith('Export')) return { branch: text };
  if (declaration?.type === 'FunctionDeclaration')
    return { branch: `${declaration.id.name} = ${text.replace('export ', '')};` };
  if (source)
    return imported(
      specifiers.map(({ local, exported }) => [exported.name, local.name]),
      source.value,
    );
  throw new Error(`An entry point with an import() exports only functions, and from other files: ${text}`);
}

const local = (name) => (name === 'default' ? 'defaultExport' : name);

const imported = (names, from) => ({
  head: `import { ${names.map(([name, there = name]) => `${there} as ${name}Live`).join(', ')} } from '${from}';`,
  branch: names.map(([name]) => `${local(name)} = ${name}Live;`).join(' '),
});

/** Takes the JavaScript of an entry point's `index` and `production`. */
export function byNodeEnv(liveCode, inertCode) {
  const [live, inert] = [liveCode, inertCode].map(statementsOf);
  // What both pass on from one file is the same in either mode.
  const isShared = ({ type, source, text }) =>
    type !== 'ImportDeclaration' &&
    source &&
    [live, inert].every((all) => all.some((node) => node.text === text));
  const own = live.filter((node) => !isShared(node));
  const names = own.flatMap(exportsOf);
  const pieces = own.some(({ text }) => text.includes('import('))
    ? own.map(copied)
    : [
        imported(
          names.map((name) => [name]),
          './index.js',
        ),
      ];
  // A module's namespace is frozen, and an app's tests may spy on its members.
  const thawed = own
    .flatMap(({ specifiers = [] }) => specifiers)
    .filter(({ type }) => type === 'ExportNamespaceSpecifier')
    .map(({ exported: { name } }) => `${name} = { ...${name} };`);
  const branch = [...pieces.flatMap((piece) => piece.branch ?? []), ...thawed].join('\n');
  return [
    ...pieces.flatMap((piece) => piece.head ?? []),
    ...names.map((name) => `import { ${name} as ${name}Inert } from './production.js';`),
    ...live.filter(isShared).map(({ text }) => text),
    ...names.map((name) => `let ${local(name)} = ${name}Inert;`),
    `try {\nif (process.env.NODE_ENV !== 'production') {\n${branch}\n}\n} catch {\n${branch}\n}`,
    `export { ${names.map((name) => (local(name) === name ? name : `${local(name)} as ${name}`)).join(', ')} };\n`,
  ].join('\n');
}
