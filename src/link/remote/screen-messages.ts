// What the remote page can ask about a device's screen.
import * as v from 'valibot';

/** A screen travels as lines of JSON, cut into pieces of at most this many characters. */
const MOST_IN_PIECE = 1024 * 1024;

const number = v.pipe(v.number(), v.finite());
const name = v.pipe(v.string(), v.maxLength(100));
const text = v.pipe(v.string(), v.maxLength(10_000));
const flag = v.boolean();
/** An element, and a point in it as shares of its size. That holds where the two browsers lay text out differently. */
const spot = v.object({ id: number, across: number, down: number });

const input = v.variant('verb', [
  v.object({ verb: v.literal('hover'), spot }),
  v.object({ verb: v.literal('press'), spot, isSecondary: flag, count: v.picklist([1, 2]) }),
  /** How far it is from the press. */
  v.object({ verb: v.literal('move'), dx: number, dy: number }),
  v.object({ verb: v.picklist(['release', 'cancel']) }),
  v.object({ verb: v.literal('wheel'), spot, dx: number, dy: number }),
  v.object({ verb: v.literal('type'), text }),
  v.object({ verb: v.literal('key'), key: name, shiftKey: flag, ctrlKey: flag, altKey: flag, metaKey: flag }),
  v.object({ verb: v.literal('fill'), id: number, text }),
]);

export const SCREEN_CALLS = {
  /** The next piece for this watcher. With `isNew` it begins with the whole page. */
  watch: [
    v.object({ watcher: name }),
    v.object({
      load: name,
      isNew: flag,
      piece: v.pipe(v.string(), v.maxLength(MOST_IN_PIECE)),
      hasMore: flag,
    }),
  ],
  unwatch: [v.object({ watcher: name }), v.object({})],
  /** `load` is that of the screen which the person saw. */
  act: [v.object({ load: name, inputs: v.pipe(v.array(input), v.maxLength(200)) }), v.object({})],
} as const;

export type Spot = v.InferOutput<typeof spot>;
export type Input = v.InferOutput<typeof input>;
export type Piece = v.InferOutput<(typeof SCREEN_CALLS)['watch'][1]>;
