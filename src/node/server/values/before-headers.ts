import type { ServerResponse } from 'node:http';

/** Calls back just before a response's headers leave, when all of them can be read and changed. */
export function onHeaders(response: ServerResponse, leaving: () => void): void {
  const writeHead = response.writeHead.bind(response) as (...args: unknown[]) => ServerResponse;
  response.writeHead = (...args: unknown[]) => {
    if (response.headersSent) return writeHead(...args);
    // Headers that are passed here would replace those that were set before.
    const passed = typeof args.at(-1) === 'object' ? pairsOf(args.pop()) : [];
    for (const [name] of passed) response.removeHeader(name);
    for (const [name, value] of passed) response.appendHeader(name, value);
    leaving();
    return writeHead(...args);
  };
}

/**
 * Adds a cookie to a response at the last moment, when the app can no longer replace it with its own, or cache it.
 * A cookie of that name that is there already, from a server behind this one, stays alone.
 */
export function beforeHeaders(response: ServerResponse, cookie: () => string | undefined): void {
  onHeaders(response, () => {
    const ours = cookie();
    if (!ours) return;
    const theirs = [response.getHeader('set-cookie') ?? []].flat().map(String);
    const name = ours.slice(0, ours.indexOf('=') + 1);
    if (!theirs.some((known) => known.startsWith(name))) response.setHeader('set-cookie', [...theirs, ours]);
  });
}

/** Node takes an object, a list of pairs, or names and values in turn. */
function pairsOf(headers: unknown): [string, string | string[]][] {
  if (!Array.isArray(headers)) return Object.entries(headers ?? {});
  if (Array.isArray(headers[0])) return headers;
  return headers.flatMap((name: string, at) => (at % 2 ? [] : [[name, headers[at + 1]]]));
}
