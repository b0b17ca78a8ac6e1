// Records real input in one page, and plays it in a fresh one.
import assert from 'node:assert/strict';
import { openApp } from './app.js';

/** Gives a page `record`, `replay`, and `note`, which adds to its `log`. */
export const REPLAY = `
  import { record, replay } from 'tweaklens/replay';
  Object.assign(window, { record, replay, log: [], note: (entry) => void log.push(entry) });`;

export const openForReplay = ({ script = '', ...app } = {}) => openApp({ ...app, script: REPLAY + script });

export const logOf = (page) => page.evaluate(() => window.log);

/** The flow of what `act` does. */
export async function recorded(page, act) {
  await page.evaluate(() => void window.record());
  await act(page);
  return page.evaluate(() => window.record().stop());
}

/** Plays a flow, or a list of steps. */
export const play = (page, flow, timeout) =>
  page.evaluate(
    (given) => window.replay(given),
    Array.isArray(flow) ? { title: 'Test', timeout, steps: flow } : flow,
  );

export async function assertPlays(page, flow) {
  const { ok, steps } = await play(page, flow);
  assert.equal(ok, true, `step ${steps.length}: ${steps.at(-1)?.reason}`);
  return steps;
}

/** The steps after the opening `setViewport` and `navigate`, each in a word or two. */
export const outline = ({ steps }) =>
  steps
    .slice(2)
    .map(({ type, name, key, value }) =>
      [name ?? type, key ?? value].filter((word) => word !== undefined).join(' '),
    );

/** Records `act`, plays it after a reload, and asserts that `read` then gives the same. Returns the flow and that. */
export async function roundTrip(page, act, read = logOf) {
  const flow = await recorded(page, act);
  const expected = await read(page);
  await page.goto(flow.steps[1].url);
  assert.notDeepEqual(await read(page), expected, 'the input changed nothing');
  await assertPlays(page, flow);
  assert.deepEqual(await read(page), expected);
  return { flow, seen: expected };
}

export const clickStep = (...selectors) => ({ type: 'click', selectors, offsetX: 2, offsetY: 2 });
export const keySteps = (...keys) =>
  keys.flatMap((key) => [
    { type: 'keyDown', key },
    { type: 'keyUp', key },
  ]);
