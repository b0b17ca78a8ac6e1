import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { transformSync } from 'esbuild';
import { root } from '../../scripts/project.js';
import { squeezeTemplates } from '../../scripts/squeeze-templates.js';

const tsconfigRaw = readFileSync(join(root, 'tsconfig.json'), 'utf8');

const stylesIn = (code) =>
  [...code.matchAll(/\bcss ?`([^`]*)`/g)].map(([, css]) =>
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
  const compiled = files.map(
    (name) =>
      transformSync(readFileSync(join(root, 'components', name), 'utf8'), { loader: 'ts', tsconfigRaw }).code,
  );
  const squeezed = compiled.map(squeezeTemplates);
  const [source, built] = [compiled, squeezed].map((codes) => codes.flatMap(stylesIn));
  assert.ok(source.length > 30);
  assert.ok(squeezed.join().length < compiled.join().length);
  assert.deepEqual(built, source);
});
