import { ServerResponse } from 'node:http';
import { enterRequest } from '../../server/values/request-scope.js';

/** Longer than Next.js takes from reading its config to answering. */
const START_MS = 120_000;

/**
 * Next.js listens before it reads its config, and holds the requests that come meanwhile. They began unseen, so this
 * enters each when Next.js goes on with it, which starts with listening for the response's errors.
 */
export function enterEarlyRequests(): void {
  const { prototype } = ServerResponse;
  // The config is read more than once.
  if (Object.hasOwn(prototype, 'on')) return;
  const { on } = prototype;
  function entering(this: ServerResponse, ...args: Parameters<typeof on>): ServerResponse {
    if (args[0] === 'error') enterRequest(this.req, this);
    return on.apply(this, args);
  }
  Object.assign(prototype, { on: entering });
  setTimeout(() => prototype.on === entering && Reflect.deleteProperty(prototype, 'on'), START_MS).unref();
}
