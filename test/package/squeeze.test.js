import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { transformSync } from 'esbuild';
import { root } from '../../scripts/project.js';

const stylesIn = (file) =>
  [...readFileSync(join(root, file), 'utf8').matchAll(/\bcss ?`([^`]*)`/g)].map(([, css]) =>
    // esbuild keeps the spaces in the value of a custom property, where they mean as little as elsewhere.
    transformSync(css.replace(/\$\{[^}]*\}/g, '1'), { loader: 'css', minifyWhitespace: true }).code.replace(
      /([:,]) /g,
      '$1',
    ),
  );

it('the build’s squeezed styles mean what those of the source do', () => {
  const files = readdirSync(join(root, 'components'), { recursive: true }).filter((name) =>
    name.endsWith('.ts'),
  );
  const [source, built] = [
    files.flatMap((name) => stylesIn(join('components', name))),
    files.flatMap((name) => stylesIn(join('dist/components', name.replace(/ts$/, 'js')))),
  ];
  assert.ok(source.length > 30);
  assert.deepEqual(built, source);
});
