import { getSetup } from '../../base/setup.js';
import { callerOf, framesOf } from '../../page/log/format.js';
import type { Line } from '../../page/log/log.js';

const MOST_AT_ONCE = 200;
/** A framework may wrap the console, so the app's call need not be the first frame. */
const CALLERS = 4;

/** `name` is a file and a line, such as `main.ts:12`. */
export interface Caller {
  name: string;
  frame: string;
}

/** The lines of the source that logged lines came from. The dev server is asked only about those that are shown. */
export class SourceLines {
  /** By line and not by frame, since after a hot update the same frame may be other code. */
  private readonly known = new WeakMap<Line, Caller>();
  private readonly waiting: Line[] = [];
  /** A device that is not paired asks only once. */
  private isRefused = false;

  /**
   * @param learned Called when `callerOf` has new answers.
   * @param callers How many frames to search for the app's own.
   */
  constructor(
    private readonly learned: () => void,
    private readonly callers = CALLERS,
  ) {}

  /** Until the server has answered, and for code that is not the app's, it is the line as served. */
  callerOf(line: Line): Caller {
    const known = this.known.get(line);
    if (known) return known;
    const served = { name: callerOf(line), frame: framesOf(line)[0] ?? '' };
    this.known.set(line, served);
    if (served.name && this.waiting.push(line) === 1) queueMicrotask(() => void this.askForWaiting());
    return served;
  }

  /** A line's stack, with the app's frames as they are in the source. */
  async stackOf(line: Line): Promise<string[]> {
    const frames = framesOf(line);
    const places = await this.locate(frames);
    return frames.map((frame) => {
      const place = places.get(frame);
      return place ? frame.replace(/(?<=^| \(|@)[\w-]+:\/\/.*:\d+:\d+/, () => place) : frame;
    });
  }

  private async askForWaiting(): Promise<void> {
    const lines = this.waiting.splice(0);
    const callersOf = (line: Line): string[] => framesOf(line).slice(0, this.callers);
    const places = await this.locate(lines.flatMap(callersOf));
    for (const line of lines) {
      const frame = callersOf(line).find((caller) => places.get(caller));
      if (frame) this.known.set(line, { name: places.get(frame)?.replace(/.*\//, '') ?? '', frame });
    }
    if (places.size) this.learned();
  }

  private async locate(wanted: string[]): Promise<Map<string, string | undefined>> {
    const [dev, frames] = [getSetup()?.dev, [...new Set(wanted)].slice(0, MOST_AT_ONCE)];
    try {
      const places = dev && !this.isRefused ? await dev.ask<string[]>('frames', { frames }) : [];
      return new Map(places.map((place, index) => [frames[index] ?? '', place]));
    } catch (error) {
      // One with a cause did not reach the server, which may be back soon.
      this.isRefused = !(error as Error).cause;
      return new Map();
    }
  }
}
