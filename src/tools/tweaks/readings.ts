// What monitors read, and when.
import { attempt, messageOf } from '../../base/errors.js';
import { isRecord } from '../../base/same-data.js';
import type { Monitor } from '../../core/monitor.js';

export const GRAPH_LENGTH = 100;
const LONGEST_TEXT = 200;
const SHORTEST_INTERVAL = 16;

/** A number is kept as one, so that it can be drawn. */
export type Reading = { value: number | string; error?: never } | { value?: never; error: string };

/** Calls a monitor's function, and waits for its promise if it gives one. Never throws or rejects. */
export function readMonitor({ read }: Monitor): Reading | Promise<Reading> {
  const failed = (error: unknown): Reading => ({ error: messageOf(error) || 'Failed' });
  const got = (value: unknown): Reading => ({
    value: Number.isFinite(value) ? Number(value) : textOf(value),
  });
  try {
    const value = read();
    return value instanceof Promise ? value.then(got).catch(failed) : got(value);
  } catch (error) {
    return failed(error);
  }
}

/** Three decimals, or three digits of a small number. */
export function formatReading(value: number | string): string {
  if (typeof value === 'string') return value;
  return String(Number(Math.abs(value) < 0.1 ? value.toPrecision(3) : value.toFixed(3)));
}

function textOf(value: unknown): string {
  // A scene graph must not be walked to its end, ten times a second, for a line of text.
  let left = 50;
  const shorten = (_key: string, field: unknown): unknown =>
    left-- < 0
      ? undefined
      : typeof field === 'number' && Number.isFinite(field)
        ? Number(formatReading(field))
        : field;
  const text = (isRecord(value) && attempt(() => JSON.stringify(value, shorten))) || String(value);
  return text.length > LONGEST_TEXT || left < -1 ? `${text.slice(0, LONGEST_TEXT)}…` : text;
}

/** The newest reading of one monitor, and the numbers before it. It outlasts the row, which goes when scrolled away. */
class Readings {
  newest: Reading | undefined;
  readonly numbers: number[] = [];
  private isWaiting = false;

  constructor(private readonly monitor: Monitor) {}

  /** Reads once, unless the last promise has yet to settle, and calls `changed` if there is something new to show. */
  take(changed: () => void): void {
    if (this.isWaiting) return;
    const note = (reading: Reading): void => {
      const isNew = reading.value !== this.newest?.value || reading.error !== this.newest?.error;
      [this.newest, this.isWaiting] = [reading, false];
      const isDrawn = this.monitor.options.graph && typeof reading.value === 'number';
      if (isDrawn && this.numbers.push(Number(reading.value)) > GRAPH_LENGTH) this.numbers.shift();
      if (isNew || isDrawn) changed();
    };
    const reading = readMonitor(this.monitor);
    this.isWaiting = reading instanceof Promise;
    if (reading instanceof Promise) void reading.then(note);
    else note(reading);
  }
}

const kept = new WeakMap<Monitor, Readings>();

export function readingsOf(monitor: Monitor): Readings {
  const readings = kept.get(monitor) ?? new Readings(monitor);
  kept.set(monitor, readings);
  return readings;
}

/** Monitors of one interval share a timer, so that one paint shows them all. */
const clocks = new Map<number, { timer: ReturnType<typeof setInterval>; readers: Set<() => void> }>();

/** Reads a monitor now and at its interval, while the page is visible. Returns the function that stops it. */
export function keepReading(monitor: Monitor, changed: () => void): () => void {
  const interval = Math.max(SHORTEST_INTERVAL, monitor.options.interval ?? 100);
  const read = (): void => readingsOf(monitor).take(changed);
  const readers = clocks.get(interval)?.readers ?? new Set();
  const tick = (): unknown => document.hidden || readers.forEach((each) => each());
  const timer = clocks.get(interval)?.timer ?? setInterval(tick, interval);
  clocks.set(interval, { timer, readers: readers.add(read) });
  read();
  return () => {
    if (!readers.delete(read) || readers.size) return;
    clearInterval(timer);
    clocks.delete(interval);
  };
}
