// How a request is put into words.
import type { Summary } from './exchange.js';

export function sizeText(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 999_950 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

export const timeText = (ms: number): string =>
  ms < 999.5 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`;

export function statusText({ error, status, duration }: Summary): string {
  return error ?? String(status ?? (duration === undefined ? 'Pending' : 'Done'));
}

/** An address without what it shares with the page. */
export function shortUrl(url: string, origin: string): string {
  const [bare = '', own = ''] = [url, origin].map((whole) => whole.replace(/^\w+:\/\//, ''));
  return bare.startsWith(`${own}/`) ? bare.slice(own.length) : bare;
}
