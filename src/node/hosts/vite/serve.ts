import type { IncomingMessage } from 'node:http';
import { Server } from 'node:net';
import { Server as TlsServer } from 'node:tls';
import type { Connect, ViteDevServer } from 'vite';
import { isRecord } from '../../../base/same-data.js';
import { ROUTE } from '../../../link/protocol.js';
import { addressesOf } from '../../server/addresses.js';
import { DevServer } from '../../server/dev-server.js';
import { replayInPage } from '../../server/first-paint.js';
import { openProject } from '../../source/project.js';
import { appName } from '../../transform/inject.js';
import { ViteBackend } from './backend.js';
import { CLIENT, REMOTE } from './page-modules.js';
import { appRootOf, homeOf, routeOf, urlOf } from './paths.js';
import { scopeViteRequests } from './requests.js';
import { servedStylesheets } from './served-stylesheets.js';
import { sourcePosition } from './source-position.js';

/** Time for the host to print its own addresses first. */
const INVITE_AFTER_MS = 100;

/** Vite's own HTTP server or, in middleware mode, the one that it was told of. */
function knownListener({ httpServer, config }: ViteDevServer): Server | undefined {
  const { middlewareMode, hmr, ws } = config.server;
  const lent = [middlewareMode, ws, hmr].map((setting: unknown) => isRecord(setting) && setting.server);
  return [httpServer, ...lent].find((server) => server instanceof Server);
}

/** What follows the route in a request's URL, if it is under it. */
function after(route: string, { url = '' }: IncomingMessage): string | undefined {
  const rest = url.slice(route.length);
  return url.startsWith(route) && /^([/?]|$)/.test(rest) ? rest : undefined;
}

/**
 * Adds our routes to a Vite server. Frameworks also make servers that no browser reaches, to render on or to read
 * their config with, so nothing starts until this one listens or gets a request.
 * @param served The files that Vite has transformed.
 * @returns What to call once the other plugins have added their middleware.
 */
export function serve(
  server: ViteDevServer,
  served: Set<string>,
  started: (ours: DevServer) => void,
): () => void {
  const { config, middlewares } = server;
  const [route, backend] = [routeOf(config), new ViteBackend(config)];
  let ours: DevServer | undefined;

  function start(listener: unknown): DevServer {
    if (ours) return ours;
    const sheets = servedStylesheets(server);
    const project = openProject(appRootOf(config), {
      ...sheets,
      served: () => [...served, ...sheets.served()],
    });
    ours = new DevServer(project, {
      socket: server.ws,
      home: homeOf(config),
      route,
      backend,
      remoteScript: urlOf(config, REMOTE),
      addresses: () =>
        server.resolvedUrls ??
        (listener instanceof Server
          ? addressesOf(listener.address(), listener instanceof TlsServer)
          : undefined),
      locate: (frame) => sourcePosition(server, frame),
      warn: (message) => config.logger.warn(message),
    });
    started(ours);
    setTimeout(() => ours?.invitation && config.logger.info(ours.invitation), INVITE_AFTER_MS).unref();
    return ours;
  }

  const unscope = scopeViteRequests(server, served);
  const close = server.close.bind(server);
  server.close = () => (unscope?.(), ours?.visits.close(), close());

  const listener = knownListener(server);
  if (listener?.listening) start(listener);
  else listener?.once('listening', () => start(listener));

  middlewares.use((request, _response, next) => {
    if (request.url?.includes(CLIENT)) backend.notePage(request);
    next();
  });
  const app = appName(config.root, true);
  const handle: Connect.NextHandleFunction = (request, response, next) => {
    const { answer } = start(Reflect.get(request.socket, 'server'));
    const url = after(route, request) ?? after(ROUTE, request);
    if (url !== undefined) return void answer(Object.assign(request, { url }), response);
    replayInPage(app, request, response);
    next();
  };
  // The routes have guards of their own. Vite would answer a preflight without leave to send the pairing cookie,
  // and Astro would hold them to the app's rule on trailing slashes.
  return () => void middlewares.stack.unshift({ route: '', handle });
}
