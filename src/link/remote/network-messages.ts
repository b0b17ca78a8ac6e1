// What the remote page can ask about a device's requests. Rules travel as edits.
import * as v from 'valibot';
import { KINDS } from '../../tools/console/network/exchange.js';

const text = v.string();
const maybe = v.optional(text);
const number = v.pipe(v.number(), v.finite());
const figure = v.optional(number);
const pairs = v.array(v.tuple([text, text]));
const kind = v.picklist(KINDS);

const summary = {
  key: number,
  kind,
  method: text,
  url: text,
  start: number,
  wait: figure,
  duration: figure,
  status: figure,
  error: maybe,
  size: figure,
  rule: maybe,
  count: figure,
};

const field = v.object({ name: text, value: text, isFile: v.optional(v.boolean()) });
const body = v.optional(v.object({ text: maybe, fields: v.optional(v.array(field)), note: maybe }));

const exchange = v.object({
  ...summary,
  statusText: maybe,
  redirectedTo: maybe,
  requestHeaders: pairs,
  replyHeaders: pairs,
  request: body,
  reply: body,
  messages: v.optional(v.array(v.object({ isSent: v.boolean(), time: number, event: maybe, text }))),
  frames: v.array(text),
});

export const NETWORK_CALLS = {
  listRequests: [
    v.object({
      query: text,
      kinds: v.pipe(v.array(kind), v.readonly()),
      onlyFailed: v.boolean(),
      most: number,
      seen: figure,
    }),
    v.object({
      version: number,
      rows: v.optional(v.array(v.object(summary))),
      matching: number,
      total: number,
      dropped: v.object({ requests: number, bodies: number }),
      isRecording: v.boolean(),
      origin: text,
    }),
  ],
  readRequests: [
    v.object({ keys: v.array(number), withCredentials: v.boolean() }),
    v.object({ exchanges: v.array(exchange), taken: number }),
  ],
  clearRequests: [v.object({}), v.object({})],
} as const;
