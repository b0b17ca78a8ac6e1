// What the remote page can ask about a device's stored data.
import * as v from 'valibot';

const text = v.string();
const maybe = v.optional(text);
const count = v.pipe(v.number(), v.integer());
const entry = { id: text, name: text, text, note: maybe };

export const STORAGE_CALLS = {
  listStored: [
    v.object({ area: text, query: text, most: count }),
    v.object({
      areas: v.array(v.object({ id: text, title: text })),
      area: text,
      rows: v.array(v.object({ ...entry, isHidden: v.optional(v.boolean()) })),
      total: count,
      hasMore: v.boolean(),
      canAdd: v.boolean(),
      undo: maybe,
      problem: maybe,
    }),
  ],
  readStored: [v.object({ area: text, id: text }), v.object(entry)],
  changeStored: [
    v.variant('verb', [
      v.object({ verb: v.literal('write'), area: text, id: text, text }),
      v.object({ verb: v.literal('add'), area: text, name: text, text }),
      v.object({ verb: v.literal('remove'), area: text, id: text }),
      v.object({ verb: v.literal('undo') }),
    ]),
    v.object({}),
  ],
} as const;
