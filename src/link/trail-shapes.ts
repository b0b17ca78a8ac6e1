// The server holds what a page says of an element's origin against this shape. Browser code does not import it.
import * as v from 'valibot';
import { sourcePlace } from './place-shapes.js';

const text = v.pipe(v.string(), v.maxLength(10_000));
const few = <Item>(item: v.GenericSchema<Item>): v.GenericSchema<Item[]> =>
  v.pipe(v.array(item), v.maxLength(200));

const use = v.object({
  names: few(text),
  frame: v.optional(text),
  file: v.optional(text),
  line: v.optional(v.number()),
  ownFile: v.optional(text),
  props: v.optional(v.record(text, text)),
});

export const trail = v.object({
  own: v.optional(sourcePlace),
  around: few(v.union([sourcePlace, use])),
  text,
  name: v.optional(text),
});

export const frames = few(text);
