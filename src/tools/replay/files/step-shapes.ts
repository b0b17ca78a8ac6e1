// What each type of step must hold. A message follows the field's name and "must be".
import * as v from 'valibot';
import { withCommas } from '../../../base/counted.js';
import { attempt } from '../../../base/errors.js';
import { isTweakValue } from '../../../core/kinds/kind.js';
import type { OwnStep, Step } from '../flow.js';

export const MOST_TEXT = 100_000;
const MOST_IN_A_LIST = 1000;
const MOST_SELECTORS = 20;
const FARTHEST = 1e8;

export const text = v.pipe(
  v.string('text'),
  v.maxLength(MOST_TEXT, `at most ${withCommas(MOST_TEXT)} characters`),
);
const filled = v.pipe(text, v.minLength(1, 'text that is not empty'));
const yesOrNo = v.boolean('true or false');

function between(least: number, most: number) {
  const message = `a number from ${withCommas(least)} to ${withCommas(most)}`;
  return v.pipe(v.number('a number'), v.minValue(least, message), v.maxValue(most, message));
}

const whole = (least: number, most: number) => v.pipe(between(least, most), v.integer('a whole number'));
const pixels = between(-FARTHEST, FARTHEST);
/** Chrome's own limits. */
export const timeout = v.optional(between(1, 30_000));

const oneOf = <const Choices extends string[]>(...choices: Choices) =>
  v.picklist(choices, `one of ${choices.join(', ')}`);

const listOf = <Item extends v.GenericSchema>(item: Item, least = 0, most = MOST_IN_A_LIST) =>
  v.pipe(
    v.array(item, 'a list'),
    v.minLength(least, 'a list that is not empty'),
    v.maxLength(most, `a list of at most ${withCommas(most)}`),
  );

const shape = <Entries extends v.ObjectEntries>(entries: Entries) => v.object(entries, 'an object');

const named = (value: v.GenericSchema) =>
  v.pipe(
    v.custom((input) => !Array.isArray(input), 'an object'),
    v.record(text, value, 'an object'),
  );

/** Whatever JSON can hold, as a copy. */
const anyData = v.pipe(
  v.unknown(),
  v.check(
    (data) => (attempt(() => JSON.stringify(data ?? null).length) ?? Infinity) <= MOST_TEXT,
    `JSON of at most ${withCommas(MOST_TEXT)} characters`,
  ),
  v.transform((data): unknown => JSON.parse(JSON.stringify(data ?? null))),
);

const selector = v.lazy((input) => (Array.isArray(input) ? listOf(filled, 1, MOST_SELECTORS) : filled));
const selectors = listOf(selector, 1, MOST_SELECTORS);
const place = { selectors, offsetX: pixels, offsetY: pixels };
const deviceType = v.optional(oneOf('mouse', 'pen', 'touch'));

const address = v.pipe(
  filled,
  v.check(
    (url) => /^https?:$/.test(attempt(() => new URL(url, 'http://localhost').protocol) ?? ''),
    'an http or https address',
  ),
);

const click = {
  ...place,
  deviceType,
  button: v.optional(oneOf('primary', 'auxiliary', 'secondary', 'back', 'forward')),
  duration: v.optional(between(0, 600_000)),
};

export const COMMON = {
  target: v.optional(text),
  frame: v.optional(listOf(whole(0, MOST_IN_A_LIST), 0, MOST_SELECTORS)),
  timeout,
  assertedEvents: v.optional(
    listOf(shape({ type: oneOf('navigation'), url: v.optional(text), title: v.optional(text) })),
  ),
};

export const STEP_SHAPES: Record<Step['type'], v.ObjectEntries> = {
  click,
  doubleClick: click,
  hover: { selectors },
  change: { selectors, value: text },
  keyDown: { key: filled },
  keyUp: { key: filled },
  scroll: { selectors: v.optional(selectors), x: v.optional(pixels), y: v.optional(pixels) },
  navigate: { url: address },
  setViewport: {
    width: between(0, FARTHEST),
    height: between(0, FARTHEST),
    deviceScaleFactor: v.optional(between(0, 100), 1),
    isMobile: v.optional(yesOrNo, false),
    hasTouch: v.optional(yesOrNo, false),
    isLandscape: v.optional(yesOrNo, false),
  },
  waitForElement: {
    selectors,
    operator: v.optional(oneOf('>=', '==', '<=')),
    count: v.optional(whole(0, FARTHEST)),
    visible: v.optional(yesOrNo),
    properties: v.optional(named(anyData)),
    attributes: v.optional(named(text)),
  },
  waitForExpression: { expression: filled },
  emulateNetworkConditions: { download: v.number('a number'), upload: v.number('a number'), latency: pixels },
  close: {},
  customStep: { name: filled, parameters: v.optional(anyData, null) },
};

const picture = shape({
  // The first bytes of any PNG.
  png: v.pipe(v.string('text'), v.regex(/^iVBORw0KGg[A-Za-z\d+/]*={0,2}$/, 'a PNG in Base64')),
  scale: between(0.1, 10),
  hasFocus: v.optional(yesOrNo, true),
});

export const OWN_PARAMETERS: Record<OwnStep['name'], v.GenericSchema> = {
  'tweaklens.drag': shape({
    ...place,
    path: listOf(v.tuple([pixels, pixels, between(0, FARTHEST)], 'a list of x, y and a time')),
    deviceType,
    drop: v.optional(shape(place)),
  }),
  'tweaklens.secret': shape({ selectors, kind: oneOf('password', 'card') }),
  'tweaklens.choose': shape({ selectors, values: listOf(text) }),
  'tweaklens.history': shape({ delta: whole(-50, 50) }),
  'tweaklens.tweaks': shape({ values: named(v.custom(isTweakValue, 'text, a number, true or false')) }),
  'tweaklens.snapshot': shape({
    id: filled,
    name: v.optional(text),
    tolerance: v.optional(between(0, 100)),
    picture: v.optional(picture),
  }),
};
