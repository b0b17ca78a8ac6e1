import { messageOf } from '../../base/errors.js';
import type { TweakValues } from '../../core/types.js';
import type { InfoRows } from '../../page/overlay/types.js';

export type InfoRow = [name: string, text: string];

/** The app's own rows. One that throws shows its error. */
export function appRows(rows: InfoRows): InfoRow[] {
  return Object.entries(rows).map(([name, row]) => {
    try {
      const value: unknown = (typeof row === 'function' ? row() : row) ?? '';
      return [name, typeof value === 'object' ? JSON.stringify(value) : String(value)];
    } catch (error) {
      return [name, `Failed: ${messageOf(error)}`];
    }
  });
}

/** What the Info tab says about a page. */
export interface PageFacts {
  rows: InfoRow[];
  userAgent: string;
}

export function describePage(rows: InfoRows): PageFacts {
  const { userAgent, maxTouchPoints } = navigator;
  const own: InfoRow[] = [
    ['Viewport', `${innerWidth} × ${innerHeight}`],
    ['Pixel ratio', String(Number(devicePixelRatio.toFixed(3)))],
    ['Browser', describeBrowser(userAgent, maxTouchPoints)],
    ['URL', location.href],
  ];
  return { rows: [...appRows(rows), ...own], userAgent };
}

// In both lists the more specific comes first: every Edge says Chrome too, and every Android says Linux.
const BROWSERS: [name: string, version: RegExp][] = [
  ['Edge', /Edg\w*\/(\d+)/],
  ['Opera', /OPR\/(\d+)/],
  ['Samsung Internet', /SamsungBrowser\/(\d+)/],
  ['Firefox', /(?:Firefox|FxiOS)\/(\d+)/],
  ['Chrome', /(?:Chrome|CriOS)\/(\d+)/],
  ['Safari', /Version\/([\d.]+).*Safari/],
];
const SYSTEMS: [name: string, sign: RegExp][] = [
  ['iOS', /iPhone|iPad/],
  ['Android', /Android/],
  ['Windows', /Windows/],
  ['macOS', /Macintosh/],
  ['ChromeOS', /CrOS/],
  ['Linux', /Linux/],
];

/** Such as "Safari 18.1 on iOS". A browser that is not known is described by its whole user agent. */
export function describeBrowser(userAgent: string, touchPoints: number): string {
  const browser = BROWSERS.find(([, version]) => version.test(userAgent));
  if (!browser) return userAgent;
  const [system] = SYSTEMS.find(([, sign]) => sign.test(userAgent)) ?? [];
  // An iPad calls itself a Mac.
  const where = system === 'macOS' && touchPoints > 1 ? 'iPadOS' : system;
  return `${browser[0]} ${browser[1].exec(userAgent)?.[1]}${where ? ` on ${where}` : ''}`;
}

/** Plain text for a bug report. The edits are JSON that `tweakStore.apply` takes. */
export function writeReport({ rows, userAgent }: PageFacts, changes: TweakValues): string {
  const edits = Object.keys(changes).length ? JSON.stringify(changes, null, 2) : 'none';
  const all: InfoRow[] = [...rows, ['User agent', userAgent], ['Edits', edits]];
  return all.map(([name, text]) => `${name}: ${text}\n`).join('');
}
