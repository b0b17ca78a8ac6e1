// Edits of a stylesheet's rule, as a page describes them to the dev server.
import { openProject } from '../../src/node/source/project.js';
import { folderWith } from './folder.js';

/**
 * `seen` is the declaration as the browser has it, such as `padding: 8px`. It is left out for one that is added.
 * The default sheet is a bundle, which says nothing of its files.
 */
export function ruleEdit({ selector = '.a', seen, property, value = '24px', variable, element, ...rule }) {
  const [, seenProperty, seenValue] = /^([^:]+): (.*)/.exec(seen ?? '') ?? [];
  return {
    value,
    place: {
      in: 'rule',
      property: property ?? seenProperty,
      seen: seen && { property: seenProperty, value: seenValue },
      rule: { sheet: '/_next/static/chunk.css', selector, conditions: [], index: 0, ...rule },
      element: { tag: 'div', classes: [], around: [], ...element },
      units: { rem: 16, em: 20 },
      variable,
    },
  };
}

/** A project of these files, and `save`, which takes what `ruleEdit` does, once for each edit. */
export function styledProject(t, files) {
  const folder = folderWith(t, { 'package.json': {}, ...files });
  const project = openProject(folder.at(''));
  let saves = 0;
  const save = (...edits) => {
    const each = (key) => Object.fromEntries(edits.map((edit, at) => [`Edit/${at}`, ruleEdit(edit)[key]]));
    return project.save({ id: String(++saves), values: each('value'), defaults: {}, places: each('place') });
  };
  return { ...folder, project, save };
}

const withSide = (side) => (files) =>
  Object.fromEntries(
    Object.entries(files).map(([name, text]) => [name, text.replace(/«([^→]*)→([^»]*)»/g, side)]),
  );

/** In these files, `«old→new»` is what a save changes. */
export const [filesBefore, filesAfter] = [withSide('$1'), withSide('$2')];
