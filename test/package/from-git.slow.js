// npm installs every development dependency to build a git URL, which is too slow for `npm test`.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { gitUrl, install } from './consumer.js';
import { checkTypes, doTheMainJob, FILES } from './small-app.js';

it('installed from a git URL, it does the main job, with working types', async (t) => {
  const folder = await install(await gitUrl(), FILES);
  await doTheMainJob(folder, t);
  assert.equal(await checkTypes(folder, 'preserve', 'bundler'), '');
});
