import * as v from 'valibot';
import type { Origin } from '../../page/lil-gui/origin.js';
import type { Located } from '../source/controllers/find-default.js';
import type { Host } from './host.js';

const MOST_FRAMES = 12;
/** No default is written there, and a framework's source map takes seconds to read. */
const IN_LIBRARY = /[/_]node_modules[/_]/;

export const controllerOrigins: v.GenericSchema<Record<string, Origin>> = v.record(
  v.string(),
  v.object({
    stack: v.string(),
    property: v.string(),
    name: v.optional(v.string()),
    keys: v.array(v.string()),
    madeBy: v.optional(v.string()),
    initial: v.optional(v.unknown()),
    rgbScale: v.optional(v.pipe(v.number(), v.gtValue(0))),
    isColor: v.optional(v.boolean()),
    isNumber: v.optional(v.boolean()),
    choices: v.optional(v.array(v.tuple([v.string(), v.unknown()]))),
  }),
);

/** Asks the host where the stack of each controller lies in the source. */
export async function locateControllers(
  host: Host,
  origins: Record<string, Origin>,
): Promise<Record<string, Located>> {
  const asked = new Map<string, ReturnType<Host['locate']>>();
  const locate = (frame: string): ReturnType<Host['locate']> => {
    const position = asked.get(frame) ?? host.locate(frame).catch(() => undefined);
    asked.set(frame, position);
    return position;
  };
  const located = Object.entries(origins).map(async ([path, origin]) => {
    const frames = origin.stack.split('\n', MOST_FRAMES).filter((frame) => !IN_LIBRARY.test(frame));
    const positions = await Promise.all(frames.map(locate));
    return [path, { ...origin, frames: positions.flatMap((position) => position ?? []) }] as const;
  });
  return Object.fromEntries(await Promise.all(located));
}
