import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parse } from 'postcss';
import { attempt, messageOf } from '../../../base/errors.js';
import { installedPackage, manifestOf, realPathOf, upFrom } from '../../packages.js';
import type { AppFiles } from '../app-files.js';
import { Skip } from '../skip.js';
import { Catalog } from './catalog.js';
import { loadVersion3 } from './version-3.js';
import { importedSheet, loadVersion4 } from './version-4.js';

const SHEET = /\.(p|post|s)?css$/;
const CONFIGS = ['js', 'cjs', 'mjs', 'ts', 'cts', 'mts'].map((ending) => `tailwind.config.${ending}`);

const known = new Map<string, { read: Set<string>; stamp: string; catalog: Catalog }>();

const stampOf = (files: Set<string>): string =>
  [...files].map((file) => statSync(file, { throwIfNoEntry: false })?.ctimeMs).join();

/** The classes of the app's Tailwind. They are kept until a stylesheet or the config changes. */
export async function catalogOf(app: AppFiles): Promise<Catalog> {
  const { root } = app.workspace;
  const kept = known.get(root);
  if (kept && kept.stamp === stampOf(kept.read)) return kept.catalog;
  const sheets = new Map(
    app.own(SHEET).map((file) => [file, readFileSync(file, 'utf8').replace(/(?<=^|\s)\/\*[^]*?\*\//g, '')]),
  );
  const entry = entryAmong(sheets);
  const folder = [root, ...(entry ? [dirname(entry)] : [])]
    .map((from) => installedPackage('tailwindcss', from))
    .find(Boolean);
  if (!folder) throw new Skip('Tailwind could not be asked', ': the app has no package named tailwindcss');
  const read = new Set([...sheets.keys(), join(folder, 'package.json')]);
  const config = configFor(root, sheets);
  if (config) read.add(config);
  try {
    const isOld = parseInt(String(manifestOf(folder)?.version)) < 4;
    const tailwind = isOld ? loadVersion3(folder, config) : await loadVersion4(folder, entry, read);
    const catalog = new Catalog(tailwind, variablesIn(sheets));
    known.set(root, { read, stamp: stampOf(read), catalog });
    return catalog;
  } catch (error) {
    throw new Skip('Tailwind could not be asked', `: ${messageOf(error).split('\n')[0]}`);
  }
}

/** Does the slow part of a first preview ahead of it. If that fails, the preview is the one to say why. */
export async function learnAhead(app: AppFiles): Promise<void> {
  await catalogOf(app).then(
    (catalog) => catalog.learnFamilies(),
    () => undefined,
  );
}

/** The outermost stylesheet that brings Tailwind in, since each on the way may add to the theme. */
function entryAmong(sheets: Map<string, string>): string | undefined {
  const importsOf = (file: string): string[] =>
    [...(sheets.get(file) ?? '').matchAll(/@import\s+(?:url\()?["']([^"']+)/g)].map(([, id = '']) => id);
  const files = [...sheets.keys()];
  const chain = new Set(
    files.filter((file) => importsOf(file).some((id) => /^tailwindcss\b/.test(id))).slice(0, 1),
  );
  for (const inner of chain) {
    const outer = files.find((file) =>
      importsOf(file).some((id) => realPathOf(importedSheet(id, dirname(file)) ?? file) === inner),
    );
    if (outer) chain.add(outer);
  }
  return [...chain].at(-1);
}

function configFor(root: string, sheets: Map<string, string>): string | undefined {
  const named = [...sheets].flatMap(([file, text]) => {
    const path = /@config\s+["']([^"']+)/.exec(text)?.[1];
    return path ? resolve(dirname(file), path) : [];
  });
  const usual = upFrom(root).flatMap((folder) => CONFIGS.map((name) => join(folder, name)));
  return [...named, ...usual].find(existsSync);
}

/** The values of each variable of the app's own, such as shadcn's `--primary`. That of `:root` comes first. */
function variablesIn(sheets: Map<string, string>): Map<string, string[]> {
  const variables = new Map<string, string[]>();
  for (const text of sheets.values())
    attempt(() => parse(text))?.walkRules((rule) => {
      const { parent } = rule;
      const isPlain = parent?.type === 'root' || (parent?.type === 'atrule' && parent.name === 'layer');
      const isDefault = isPlain && rule.selectors.some((selector) => /^(:root|html)$/.test(selector));
      for (const node of rule.nodes) {
        if (node.type !== 'decl' || !node.variable) continue;
        const values = variables.get(node.prop) ?? [];
        variables.set(node.prop, isDefault ? [node.value, ...values] : [...values, node.value]);
      }
    });
  return variables;
}
