// An app on disk whose markup a test edits as the page would. `§` stands before a tag, and is not written.
import assert from 'node:assert/strict';
import { realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { after } from 'node:test';
import { root } from '../../scripts/project.js';
import { positionsIn } from '../../src/node/markup/lines.js';
import { openProject } from '../../src/node/source/project.js';
import { folderWith } from './folder.js';

/** The file entry for a package that is installed in `from`. */
export const linked = (name, from = root, folder = name) => ({
  [`node_modules/${name}`]: {
    link: relative(join(realpathSync(tmpdir()), 'app'), join(from, 'node_modules', folder)),
  },
});

export const TAILWIND_4 = { ...linked('tailwindcss'), 'app.css': '@import "tailwindcss";' };
export const TAILWIND_3 = linked('tailwindcss', root, 'tailwindcss-3');

export function markupApp(base = {}) {
  const compilers = { ...linked('vue'), ...linked('svelte') };
  const folder = folderWith({ after }, { 'package.json': {}, ...compilers, ...base });
  const project = openProject(folder.at(''));

  /** Writes the files. The first `§` is the element, and the others are the components around it. */
  function open(files, { classes = '', isLibrary = false, ...element } = {}) {
    const places = Object.entries(files).flatMap(([file, marked]) => {
      const text = marked.replaceAll('§', '');
      folder.write({ [file]: text });
      return [...marked.matchAll(/§<([\w-]+)/g)].map(({ index, 1: tag }, count) => ({
        tag,
        place: { file, ...positionsIn(text)(index - count) },
      }));
    });
    const own = isLibrary ? { tag: 'a' } : places.shift();
    const seen = {
      ...own,
      classes: classes.split(' ').filter(Boolean),
      around: places.map(({ place }) => place),
      ...element,
    };
    const placed = (edits) =>
      edits.map(({ value, ...place }) => ({
        value,
        place: { element: seen, units: { rem: 16, em: 16 }, ...place },
      }));
    return {
      preview: (...edits) => project.preview(placed(edits)),
      origins: (...edits) => project.origins(placed(edits).map(({ place }) => place)),
      /** Gives the reasons for what it skipped, and the files as they now are. */
      async save(...edits) {
        const field = (name) =>
          Object.fromEntries(placed(edits).map((edit, at) => [`Edit/${at}`, edit[name]]));
        const { skipped } = await project.save({
          values: field('value'),
          defaults: {},
          places: field('place'),
        });
        return { reasons: skipped.map(({ reason }) => reason), texts: Object.keys(files).map(folder.read) };
      },
    };
  }

  /** In these files, `«old→new»` is what the edits must change, and nothing else. */
  async function assertSaves(files, element, ...edits) {
    const side = (which) =>
      Object.entries(files).map(([name, text]) => [name, text.replace(/«([^→]*)→([^»]*)»/g, which)]);
    assert.deepEqual(await open(Object.fromEntries(side('$1')), element).save(...edits), {
      reasons: [],
      texts: side('$2').map(([, text]) => text.replaceAll('§', '')),
    });
  }

  async function assertRefuses(files, element, edit, reason) {
    const { reasons, texts } = await open(files, element).save(edit);
    assert.match(reasons.join(), reason);
    assert.deepEqual(
      texts,
      Object.values(files).map((text) => text.replaceAll('§', '')),
    );
  }

  return { folder, project, open, assertSaves, assertRefuses };
}
