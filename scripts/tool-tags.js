// What a tool says of its embedded tag, and custom-elements.json, which describes the tags to editors.
import { readFileSync } from 'node:fs';
import { parse } from '@babel/parser';
import { root } from './project.js';

function literal(node) {
  if (node.type !== 'ObjectExpression') return node.type.endsWith('Literal') ? node.value : undefined;
  const fields = node.properties.filter(({ type }) => type === 'ObjectProperty');
  return Object.fromEntries(fields.map(({ key, value }) => [key.name ?? key.value, literal(value)]));
}

/** The literal fields of a tool. Its file is read and not run, since it may load elements. */
export function readTool(id) {
  const file = `components/tools/${id}/tool.ts`;
  const { program } = parse(readFileSync(root + file, 'utf8'), {
    sourceType: 'module',
    plugins: ['typescript'],
  });
  const { init } = program.body
    .flatMap(({ declaration }) => declaration?.declarations ?? [])
    .find((declared) => declared.id.name === `${id}Tool`);
  const { title, icon, tag = `tl-${id}-panel`, attributes = {}, drawsOnPage = false } = literal(init) ?? {};
  if (!title) throw new Error(`${file}: ${id}Tool has to be a plain object, with a literal title.`);
  return { id, title, icon, tag, attributes, drawsOnPage };
}

export function elementsManifest(tools) {
  const manual = readFileSync(`${root}docs/embedding.md`, 'utf8');
  const cssProperties = [...manual.matchAll(/^\| `(--tl-[\w-]+)` +\| (.*?) +\|/gm)].map(
    ([, name, description]) => ({ name, description }),
  );
  const type = { text: 'string' };
  const declarations = tools.map(({ title, tag, attributes }) => {
    const names = Object.keys(attributes);
    return {
      kind: 'class',
      customElement: true,
      name: tag.replace(/(?:^tl)?-(.)/g, (_, letter) => letter.toUpperCase()),
      tagName: tag,
      description: `The ${title} tab, to embed in a page.`,
      ...(names.length && {
        attributes: names.map((name) => ({ name, fieldName: name, type, description: attributes[name] })),
        members: names.map((name) => ({ kind: 'field', name, type })),
      }),
      cssProperties,
    };
  });
  const exports = declarations.map(({ name, tagName }) => ({
    kind: 'custom-element-definition',
    name: tagName,
    declaration: { name },
  }));
  const path = 'dist/src/entries/elements/index.js';
  return { schemaVersion: '2.1.0', modules: [{ kind: 'javascript-module', path, declarations, exports }] };
}
