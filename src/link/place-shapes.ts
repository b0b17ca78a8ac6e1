// The server holds what a page says of its styles against these shapes. Browser code does not import them.
import * as v from 'valibot';
import type { EditPlace } from '../tools/styles/edit-place.js';

const text = v.pipe(v.string(), v.maxLength(200_000));
const texts = v.array(text);
const count = v.pipe(v.number(), v.integer(), v.minValue(0));
/** It may be written into a stylesheet. */
const property = v.pipe(v.string(), v.regex(/^(--[\w\u00a1-\uffff-]+|-?[a-z][a-z\d-]*)$/));

export const sourcePlace = v.object({ file: text, line: count, column: count });

const element = v.object({
  tag: text,
  classes: texts,
  place: v.optional(sourcePlace),
  key: v.optional(text),
  around: v.array(sourcePlace),
});
const units = v.record(text, v.pipe(v.number(), v.finite()));
export const scaleRequest = v.object({ property, units });
const style = {
  property,
  element,
  units,
  seen: v.optional(v.object({ property, value: text })),
};

export const editPlace: v.GenericSchema<EditPlace> = v.variant('in', [
  v.object({
    in: v.literal('rule'),
    ...style,
    rule: v.object({ sheet: text, selector: text, conditions: texts, index: count, text: v.optional(text) }),
    variable: v.optional(text),
  }),
  v.object({ in: v.literal('utility'), ...style, utility: v.optional(text), variants: v.optional(texts) }),
  v.object({ in: v.literal('inline'), ...style }),
  v.object({ in: v.literal('text'), element, seen: text }),
]);

export const places = v.record(
  v.string(),
  v.union([editPlace, v.object({ sheet: text, values: texts, index: count }), v.object({ problem: text })]),
);
