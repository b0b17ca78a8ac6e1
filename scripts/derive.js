// Writes what follows from the lists of kinds and tools, where a bundle or a type needs it spelled out.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { COMMON_KINDS, KINDS, PART_KINDS, TOOLS } from './lists.js';
import { root } from './project.js';
import { elementsManifest, readTool } from './tool-tags.js';

const MARK = '// From here on, `npm run derive` writes this file from scripts/lists.js.\n';

const read = (file) => readFileSync(root + file, 'utf8');
const capital = (name) => name[0].toUpperCase() + name.slice(1);
const each = (list, write) => list.map(write).join('\n');

function demand(file, name) {
  const isThere = existsSync(root + file) && new RegExp(`^export const ${name}\\b`, 'm').test(read(file));
  if (!isThere) throw new Error(`By scripts/lists.js, ${file} has to export the constant ${name}.`);
}

function fromKinds(kinds) {
  for (const name of kinds) {
    demand(`src/core/kinds/${name}.ts`, name);
    demand(`components/controls/${name}.ts`, `${name}Control`);
  }
  const having = (pattern) => kinds.filter((name) => pattern.test(read(`src/core/kinds/${name}.ts`)));
  // The others are only ever a part of a template.
  const declared = having(/^export interface Declare\b/m);
  const compounds = having(/^export const \w+: Compound\b/m);
  const singles = declared.filter((name) => !compounds.includes(name));
  const parts = kinds.filter((name) => PART_KINDS.includes(name));
  for (const name of declared) demand(`src/core/kinds/${name}.ts`, 'sample');
  const declare = (name) => (declared.includes(name) ? `type Declare as ${capital(name)}` : '');
  const maker = (name) => (compounds.includes(name) ? 'compound' : 'single');
  const hasTwin = (name) =>
    new RegExp(`^export (const|function) ${name}\\b`, 'm').test(read('src/core/constant.ts'));
  const twin = (name) => (hasTwin(name) ? `/* @__PURE__ */ by(makers.${name}Css)` : 'single');
  const common = kinds.filter((name) => COMMON_KINDS.includes(name));
  const control = (name) =>
    common.includes(name)
      ? name
      : `${name}: onDemand(async () => (await import('./${name}.js')).${name}Control)`;
  return {
    'src/core/kinds/index.ts': `
      ${each(parts, (name) => `import { ${name} } from './${name}.js';`)}

      /** The kinds that a part of a template may have. */
      export const kinds = { ${parts} };`,
    'src/core/kinds/all.ts': `
      ${each(kinds, (name) => `import { ${name}, ${declare(name)} } from './${name}.js';`)}

      /** The kinds that hold one value. */
      export const allKinds = { ${kinds.filter((name) => !compounds.includes(name))} };
      /** Those of them that \`tweak\` has a function for. */
      export const singles = ${JSON.stringify(singles)} as const;
      export const compounds = { ${compounds} };
      export type DeclareKinds = ${declared.map(capital).join(' & ')};`,
    'src/core/tweak.ts': `
      ${each(declared, (name) => `import { ${name} as ${name}Kind } from './kinds/${name}.js';`)}

      ${each(declared, (name) => `export const ${name} = /* @__PURE__ */ ${maker(name)}<DeclareKinds['${name}']>(${name}Kind);`)}`,
    'src/entries/tweaklens/production.ts': `${each(declared, (name) => `${name}: ${twin(name)},`)} };`,
    'components/controls/index.ts': `
      ${each(common, (name) => `import { ${name}Control as ${name} } from './${name}.js';`)}

      const controls: Record<string, Control> = { ${kinds.map(control)} };`,
    'test/support/kinds.js': `
      ${each(declared, (name) => `import { sample as ${name} } from '../../src/core/kinds/${name}.js';`)}

      /** One sample of each kind, for the suites that every kind has to pass. */
      export const KINDS = named({ ${singles} });
      /** The same for the kinds that are made of parts. */
      export const COMPOUNDS = named({ ${compounds} });`,
  };
}

function fromTools(ids) {
  for (const id of ids) demand(`components/tools/${id}/tool.ts`, `${id}Tool`);
  const tools = ids.map(readTool);
  const started = ids.filter((id) => existsSync(`${root}components/tools/${id}/start.ts`));
  const start = (id) => (started.includes(id) ? `start${capital(id)}` : '');
  for (const id of started) demand(`components/tools/${id}/start.ts`, start(id));
  const tagType = ({ tag, attributes }) =>
    Object.entries(attributes).reduce(
      (type, [name, about]) => `/** \`${name}\`: ${about} */\n${type} & { ${name}: string }`,
      `'${tag}': HTMLElement`,
    );
  // Tweaks comes with the window, and so does a tool whose icon is not written out.
  const eager = tools.filter(({ id, icon }) => id === 'tweaks' || !icon).map(({ id }) => id);
  const tab = ({ id, title, icon }) =>
    eager.includes(id) ? id : `${id}: tab(${[id, title, icon].map((text) => JSON.stringify(text))})`;
  return {
    'components/tools/tabs.ts': `
      ${each(eager, (id) => `import { ${id}Tool as ${id} } from './${id}/tool.js';`)}

      export const tabs: Record<ToolId, BuiltInTool> = { ${tools.map(tab)} };`,
    'components/tools/index.ts': `
      ${each(ids, (id) => `import { ${id}Tool as ${id} } from './${id}/tool.js';`)}

      export const tools = { ${ids} } satisfies Record<string, BuiltInTool>;`,
    'components/overlay/built-in-tools.ts': `
      ${each(started, (id) => `import { ${start(id)} } from '../tools/${id}/start.js';`)}

      export const builtInTools = (load: LoadLazyParts): ClosedTool[] => [
        ${each(ids, (id) => `closed(load, '${id}', ${start(id)}),`)}
      ];`,
    'components/overlay/tags.ts': `
      /** Each tag, its tool, and whether that draws on the page. */
      export const tags = ${JSON.stringify(tools.map(({ tag, id, drawsOnPage }) => [tag, id, drawsOnPage]))} as const;`,
    'src/entries/elements/index.ts': `
      declare global { interface HTMLElementTagNameMap {\n${each(tools, tagType)} } }`,
    'custom-elements.json': JSON.stringify(elementsManifest(tools)),
  };
}

/** The files that are out of date, each with the text that it should have. */
export async function staleFiles({ kinds = KINDS, tools = TOOLS } = {}) {
  const stale = new Map();
  for (const [file, derived] of Object.entries({ ...fromKinds(kinds), ...fromTools(tools) })) {
    const [filepath, now] = [root + file, read(file).replaceAll('\r\n', '\n')];
    const isWhole = file.endsWith('.json');
    if (!isWhole && !now.includes(MARK)) throw new Error(`${file} has lost the line ${MARK}`);
    const head = isWhole ? '' : now.slice(0, now.indexOf(MARK)) + MARK;
    const text = await format(head + derived.trim(), { ...(await resolveConfig(filepath)), filepath });
    if (text !== now) stale.set(file, text);
  }
  return stale;
}

export async function derive() {
  for (const [file, text] of await staleFiles()) {
    writeFileSync(root + file, text);
    console.error(`Wrote ${file}`);
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await derive();
