import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { networkInterfaces } from 'node:os';
import { Server as SecureServer } from 'node:tls';
import { pageWide } from '../../../base/page-wide.js';
import type { Setup } from '../../../base/setup.js';
import { addressesOf } from '../../server/addresses.js';
import { OwnServer } from '../../server/own-server.js';
import { scopeRequests } from '../../server/values/request-scope.js';
import { openProject } from '../../source/project.js';
import { cachingCheck } from './caching.js';
import { findHttpServer } from './http-server.js';
import type { NextConfig } from './next-config.js';
import { sourcePosition } from './source-position.js';

/** This machine's addresses on the local network. */
export const networkHosts = (): string[] =>
  Object.values(networkInterfaces())
    .flatMap((list) => list ?? [])
    .flatMap(({ family, internal, address }) => (family === 'IPv4' && !internal ? address : []));

/**
 * Answers our route on the server of Next.js, before Next.js sees the request. Behind a rewrite every peer would
 * look local, and the app's proxy, rewrites and base path would have a say.
 */
export function serveInsideNext(config: NextConfig, root: string, setup: Setup): void {
  // The config is read more than once.
  pageWide(`next.${root}`, () => {
    findHttpServer((server) => attach(server, config, root, setup));
    return true;
  });
}

function attach(server: Server, config: NextConfig, root: string, setup: Setup): void {
  const addresses = (): ReturnType<typeof addressesOf> =>
    addressesOf(server.address(), server instanceof SecureServer);
  const ours = new OwnServer(openProject(root), setup, {
    home: config.basePath || '/',
    addresses,
    locate: (frame) => sourcePosition(frame, { root, config, addresses: addresses() }),
    warn: console.warn,
  });
  console.log(ours.invitation ?? '');
  scopeRequests({ root, server, rendersPages: true, isCaching: cachingCheck(root) });
  ours.takeSocketsOf(server);
  const emit = server.emit.bind(server) as (event: string, ...args: unknown[]) => boolean;
  server.emit = (event: string, ...args: unknown[]) => {
    const [request, response] = args as [IncomingMessage, ServerResponse];
    if (event === 'request' && ours.take(request, response)) return true;
    return emit(event, ...args);
  };
  // A server waits for its sockets before it closes, and Next.js ends only its own.
  const close = server.close.bind(server);
  server.close = (done) => (ours.close(), close(done));
}
