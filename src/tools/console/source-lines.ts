import { getSetup } from '../../base/setup.js';
import { callerOf, framesOf } from '../../page/log/format.js';
import type { Line } from '../../page/log/log.js';

const MOST_AT_ONCE = 200;

/** The lines of the source that logged lines came from. The dev server is asked only about those that are shown. */
export class SourceLines {
  /** By line and not by frame, since after a hot update the same frame may be other code. */
  private readonly known = new WeakMap<Line, string>();
  private readonly waiting: Line[] = [];
  /** A device that is not paired asks only once. */
  private isRefused = false;

  /** @param learned Called when `callerOf` has new answers. */
  constructor(private readonly learned: () => void) {}

  /** `main.ts:12`. Until the server has answered, and for code that is not the app's, it is the line as served. */
  callerOf(line: Line): string {
    const [served, known] = [callerOf(line), this.known.get(line)];
    if (served && known === undefined) {
      this.known.set(line, '');
      if (this.waiting.push(line) === 1) queueMicrotask(() => void this.askForWaiting());
    }
    return known?.replace(/.*\//, '') || served;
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
    const frames = lines.map((line) => framesOf(line)[0] ?? '');
    const places = await this.locate(frames);
    lines.forEach((line, index) => this.known.set(line, places.get(frames[index] ?? '') ?? ''));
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
