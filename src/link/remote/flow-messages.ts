// What the remote page can ask about recording and replaying on a device.
import * as v from 'valibot';

const text = v.string();
const name = v.pipe(text, v.maxLength(200));
const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const nothing = v.object({});

const progress = v.object({
  status: v.picklist(['playing', 'paused', 'passed', 'failed', 'stopped']),
  /** The step that it has come to. */
  index: count,
  /** Why it failed, or what it waits for. */
  reason: v.optional(text),
});

/** A flow travels as JSON text, and whoever gets it checks it as an imported one. */
export const FLOW_CALLS = {
  startRecording: [nothing, nothing],
  /** `steps` is unset once the recording has ended on the device. */
  readRecording: [
    nothing,
    v.object({ steps: v.optional(count), last: v.optional(text), problem: v.optional(text) }),
  ],
  stopRecording: [nothing, v.object({ flow: text })],
  /** `allowsExpressions` says that the person has seen the flow's code, and agreed. */
  startRun: [v.object({ run: name, flow: text, allowsExpressions: v.boolean() }), nothing],
  readRun: [v.object({ run: name }), progress],
  steerRun: [v.object({ run: name, verb: v.picklist(['play', 'stop']) }), nothing],
} as const;

export type Progress = v.InferOutput<typeof progress>;
