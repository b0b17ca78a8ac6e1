import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { it } from 'node:test';
import ts from 'typescript';
import { filesIn } from '../../scripts/cache.js';
import { root } from '../../scripts/project.js';

const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
);
const read = (page) => readFileSync(join(root, page), 'utf8');

/** Its examples are files of the apps in test/apps, which run them. */
const FROM_APPS = 'docs/getting-started.md';

/** What the examples take from the reader's app, or from an example above them. */
const AROUND = `
  declare const { tweak, tweakStore }: typeof import('tweaklens');
  declare const { jsonProvider, setProviders }: typeof import('tweaklens/flags');
  declare const { useTweak }: typeof import('tweaklens/vue');
  declare const { LitElement }: typeof import('lit');
  declare const card: HTMLElement, title: HTMLElement, button: HTMLElement, blob: Blob, url: string;
  declare const page: import('playwright-core').Page, assert: { equal(a: unknown, b: unknown): void };
  declare const draw: Function, countBanners: Function, showBanners: (count: number) => void;
  declare const loadProducts: (count: number) => Promise<string[]>;
  declare const yourService: import('@openfeature/web-sdk').Provider;
  declare const api: object, cart: object, order: object, total: number, cardNumber: string;`;

/** Each script in the manual, by a path for it. One that starts with a file's name in a comment is put there. */
function examples() {
  const files = new Map([[join(root, 'docs/around.d.ts'), AROUND]]);
  for (const page of pages.filter((name) => name !== FROM_APPS)) {
    for (const { 1: language, 2: block, index } of read(page).matchAll(
      /^```(js|jsx|ts|html|vue)\n(.*?)^```/gms,
    )) {
      const scripts = [...block.matchAll(/<script[^>]*>(.*?)<\/script>/gs)].map(([, script]) => script);
      const code = /html|vue/.test(language) ? scripts.join('\n') : block;
      const [, named] = /^\/\/ ([\w/-]+)\.[jt]s\n/.exec(code) ?? [];
      const line = read(page).slice(0, index).split('\n').length;
      const name = named?.includes('/') ? named : `docs/${named ?? `${page.replace('docs/', '')}-${line}`}`;
      if (code.startsWith('declare module')) files.set(join(root, `${name}.d.ts`), code);
      else files.set(join(root, `${name}.${language === 'jsx' ? 'tsx' : 'ts'}`), `${code}\nexport {};`);
    }
  }
  return files;
}

it('every example in the manual compiles against the built package', () => {
  const files = examples();
  const { options } = ts.convertCompilerOptionsFromJson(
    {
      ...JSON.parse(read('tsconfig.json')).compilerOptions,
      // Most of them are JavaScript.
      ...{ noImplicitAny: false, jsx: 'react-jsx', noEmit: true, outDir: undefined, declaration: false },
    },
    root,
  );
  const host = ts.createCompilerHost(options);
  const { fileExists, readFile } = host;
  host.fileExists = (file) => files.has(join(file)) || fileExists(file);
  host.readFile = (file) => files.get(join(file)) ?? readFile(file);
  // An example may lie in a folder of its own.
  host.directoryExists = undefined;
  const standalone = join(root, 'dist/src/entries/standalone/index.d.ts');
  const program = ts.createProgram([...files.keys(), standalone], options, host);
  const faults = [...files.keys()].flatMap((file) =>
    [
      ...program.getSyntacticDiagnostics(program.getSourceFile(file)),
      ...program.getSemanticDiagnostics(program.getSourceFile(file)),
    ].map(
      ({ messageText }) => `${relative(root, file)}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    ),
  );
  assert.ok(files.size > 20);
  assert.deepEqual(faults, []);
});

it('every example of getting started is a file of a test app', () => {
  const examples = [...read(FROM_APPS).matchAll(/^```jsx?\n(.*?)^```/gms)].map(([, block]) => block);
  const inApps = filesIn('test/apps').map(
    (file) => `// ${file.split('/').slice(3).join('/')}\n${read(file)}`,
  );
  assert.ok(examples.length >= 8);
  assert.deepEqual(
    examples.filter((example) => !inApps.includes(example)),
    [],
  );
});

it('every link in the manual leads somewhere, and the README lists every page', () => {
  const anchorsOf = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\(([^)#:]*)(?:#([^)]*))?\)/g)]
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  assert.deepEqual(broken, []);
  assert.deepEqual(
    pages.slice(1).filter((page) => !read('README.md').includes(`(${page})`)),
    [],
  );
});
