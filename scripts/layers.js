// The linter's rules for who may import whom. docs/architecture.md gives the reasons.
import { relative } from 'node:path';
import { filesIn } from './cache.js';
import { importedFile, importsOf } from './imports.js';
import { root } from './project.js';

/** From the bottom up. A file imports from its own layer and those below. */
const LAYERS = [
  ['src/base/'],
  ['src/core/'],
  ['src/page/'],
  ['src/tools/'],
  ['src/link/'],
  ['components/ui/'],
  ['components/controls/'],
  ['components/tools/'],
  ['components/overlay/', 'components/remote/'],
  ['src/entries/', 'src/node/'],
];

const layerOf = (file) => LAYERS.findIndex((folders) => folders.some((folder) => file.startsWith(folder)));

/** `styles` has no tab. It serves the tools that edit the page's CSS. */
const toolOf = (file) => /^(?:src|components)\/tools\/(?!styles\/)([^/]+)\//.exec(file)?.[1];

function fault(from, to) {
  if (layerOf(to) > layerOf(from)) return `${to} is in a higher layer. Move what both need down.`;
  if (from.startsWith('src/node/') && to.startsWith('components/')) return 'Node cannot import an element.';
  if (toolOf(from) && toolOf(to) && toolOf(from) !== toolOf(to))
    return 'Tools do not import each other. What two need belongs in src/page or components/ui.';
  if (from.startsWith('src/node/server/') && /^src\/(node\/hosts|entries)\//.test(to))
    return 'The server knows no host. A host hands it what it needs.';
  return undefined;
}

/** For each import that closes a circle, the files of that circle. */
export function findCircles(files = ['src', 'components'].flatMap(filesIn), read = importsOf) {
  const [circles, done, trail] = [[], new Set(), []];
  const visit = (file) => {
    if (trail.includes(file)) circles.push([trail.at(-1), ...trail.slice(trail.indexOf(file))]);
    if (done.has(file)) return;
    done.add(file);
    trail.push(file);
    read(file).forEach(visit);
    trail.pop();
  };
  files.forEach(visit);
  return circles;
}

/** The circles come as an option, so that the linter's cache is dropped when they change. */
export const importsRule = {
  meta: { type: 'problem', schema: [{ type: 'array' }] },
  create(context) {
    const file = relative(root, context.filename).replaceAll('\\', '/');
    const check = ({ source }) => {
      const to = /^\./.test(source?.value) && importedFile(file, source.value);
      const circle = context.options[0].find(([first, second]) => first === file && second === to);
      const message = to && (circle ? `A circle of imports: ${circle.join(' → ')}` : fault(file, to));
      if (message) context.report({ node: source, message });
    };
    return {
      Program: (node) =>
        layerOf(file) < 0 && context.report({ node, message: 'This file is in none of the layers.' }),
      'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, TSImportType':
        check,
    };
  },
};
