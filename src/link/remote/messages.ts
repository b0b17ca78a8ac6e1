// What the remote page, the dev server and a device say to each other. The server holds every message against
// these shapes, so browser code imports only the types.
import * as v from 'valibot';
import { LEVELS } from '../../page/log/levels.js';
import { places } from '../place-shapes.js';
import { NETWORK_CALLS } from './network-messages.js';
import { FLOW_CALLS } from './flow-messages.js';
import { SCREEN_CALLS } from './screen-messages.js';
import { STORAGE_CALLS } from './storage-messages.js';

const text = v.string();
const name = v.pipe(text, v.maxLength(2000));
const number = v.pipe(v.number(), v.finite());
const value = v.union([text, number, v.boolean()]);
const values = v.array(v.tuple([text, value]));
const nothing = v.object({});

/** The options that rows rely on. Any other that a kind has is a value, or a list of them. */
const known = {
  hint: v.optional(text),
  reload: v.optional(v.boolean()),
  persist: v.optional(v.boolean()),
  unit: v.optional(text),
  min: v.optional(number),
  max: v.optional(number),
  step: v.optional(number),
  range: v.optional(v.tuple([number, number])),
  options: v.optional(v.array(v.object({ value: v.union([text, number]), label: text }))),
};
const options = v.objectWithRest(known, v.union([value, v.array(value)]));
const cell = v.object({ kind: name, default: value, options });

const entry = v.variant('shape', [
  v.object({ shape: v.literal('single'), path: text, cell }),
  v.object({ shape: v.literal('flag'), path: text, cell, provided: values }),
  v.object({ shape: v.literal('action'), path: text, options }),
  v.object({ shape: v.literal('monitor'), path: text, options }),
  v.object({
    shape: v.literal('template'),
    path: text,
    options,
    parts: v.array(v.tuple([text, cell])),
    derived: values,
  }),
]);

const serverNote = v.object({ text, tone: v.picklist(['plain', 'stale', 'warning']) });

const line = v.object({
  key: number,
  level: v.picklist(LEVELS),
  category: text,
  time: number,
  count: number,
  code: v.optional(text),
  method: v.optional(name),
  depth: v.pipe(number, v.minValue(0)),
  pieces: v.array(
    v.object({
      text,
      root: v.optional(name),
      css: v.optional(text),
      table: v.optional(v.array(v.array(text))),
    }),
  ),
  frames: v.array(text),
});

const row = v.object({
  key: text,
  depth: number,
  name: text,
  expanded: v.optional(v.boolean()),
  error: v.optional(text),
  cycle: v.optional(text),
  shown: v.optional(v.object({ text, type: name, editable: v.optional(text) })),
  traits: v.array(v.picklist(['minor', 'page', 'get', 'set', 'place'])),
});

/** How far the remote page has got. `load` tells one page load from the next. */
const seen = v.object({ load: name, declared: number, changed: number, logged: number });

/** Each thing that can be asked of a device, and its answer. */
export const CALLS = {
  look: [
    // `isBusy` is set during a drag on the remote page.
    v.object({ ...seen.entries, isBusy: v.optional(v.boolean()) }),
    v.object({
      seen,
      title: text,
      url: text,
      declared: v.optional(
        v.object({
          entries: v.array(entry),
          providers: v.array(text),
          notes: v.optional(v.array(v.tuple([text, serverNote]))),
        }),
      ),
      changed: v.optional(
        v.object({ edits: values, tests: values, derived: v.array(v.tuple([text, values])) }),
      ),
      /** The paths whose `when` is false. */
      hidden: v.optional(v.array(text)),
      log: v.object({ lines: v.array(line), firstKey: number, dropped: number }),
      watches: v.array(text),
      traces: v.array(v.object({ id: number, label: text, held: v.pipe(number, v.maxValue(1e5)) })),
    }),
  ],
  info: [nothing, v.object({ rows: v.array(v.tuple([text, text])), userAgent: text })],
  /** `null` removes an edit. */
  edit: [
    v.object({ edits: v.array(v.tuple([text, v.nullable(value)])), isBusy: v.optional(v.boolean()) }),
    nothing,
  ],
  tryOn: [v.object({ set: v.optional(v.object({ name: text, values })) }), nothing],
  run: [v.object({ path: text }), nothing],
  /** The monitors that are in view on the remote page. */
  read: [
    v.object({ paths: v.array(text) }),
    v.object({
      readings: v.array(v.union([v.object({ value: v.union([text, number]) }), v.object({ error: text })])),
    }),
  ],
  /** One piece of a picked file, as base64. `size` is that of the whole, and `at` where this piece goes, in bytes. */
  file: [v.object({ name, type: name, size: number, at: number, data: text }), nothing],
  /** What these edits of styles stand for, to save them. */
  places: [v.object({ paths: v.array(text) }), v.object({ places })],
  reload: [nothing, nothing],
  /** With `key`, it is a new version of that line. */
  evaluate: [v.object({ code: text, key: v.optional(number) }), nothing],
  clear: [nothing, nothing],
  trace: [v.object({ id: number, verb: v.picklist(['continue', 'stop']) }), nothing],
  ...NETWORK_CALLS,
  ...STORAGE_CALLS,
  ...SCREEN_CALLS,
  ...FLOW_CALLS,
  explore: [
    v.object({
      outline: name,
      roots: v.array(name),
      act: v.optional(
        v.object({ verb: v.picklist(['toggle', 'get', 'edit', 'trace']), key: text, text: v.optional(text) }),
      ),
    }),
    v.object({ rows: v.array(row) }),
  ],
} as const;

const about = v.object({ id: name, browser: name, title: name, url: name });

export const toServer = v.variant('type', [
  v.object({ type: v.literal('join'), ticket: name, about: v.optional(about) }),
  v.object({
    type: v.literal('ask'),
    id: number,
    device: name,
    call: v.picklist(Object.keys(CALLS) as Call[]),
    body: v.unknown(),
  }),
  v.object({ type: v.literal('answer'), id: number, body: v.optional(v.unknown()), error: v.optional(text) }),
]);

export type Call = keyof typeof CALLS;
export type Question<Name extends Call> = v.InferOutput<(typeof CALLS)[Name][0]>;
export type Answer<Name extends Call> = v.InferOutput<(typeof CALLS)[Name][1]>;
export type Edits = Question<'edit'>['edits'];
/** A look that has every part, changed or not. */
export type Look = Required<Answer<'look'>>;
export type About = v.InferOutput<typeof about>;
export type EntryData = v.InferOutput<typeof entry>;
export type CellData = v.InferOutput<typeof cell>;
export type LineData = v.InferOutput<typeof line>;
export type RowData = v.InferOutput<typeof row>;
export type ToServer = v.InferOutput<typeof toServer>;

export type FromServer =
  /** To the remote page. `connection` differs each time that a device has joined. */
  | { type: 'devices'; devices: (About & { connection: number })[] }
  | { type: 'answer'; id: number; body?: unknown; error?: string }
  /** To a device. */
  | { type: 'ask'; id: number; call: Call; body: unknown }
  /** To a device whose id another has taken, as a duplicated tab does. */
  | { type: 'replaced' };
