import type { IncomingMessage } from 'node:http';
import type { ResolvedConfig } from 'vite';
import type { Backend } from '../../server/host.js';
import { hostOf, isLoopbackName, isSameOrigin } from '../../server/pairing.js';

const urlOf = (text = ''): URL | undefined => (URL.canParse(text) ? new URL(text) : undefined);
const hostnameOf = (request: IncomingMessage): string => urlOf(`http://${hostOf(request)}`)?.hostname ?? '';

/** The sender's origin, if that is another port of the machine that the request is addressed to. */
function neighborOf(request: IncomingMessage): URL | undefined {
  const [origin, hostname] = [urlOf(request.headers.origin), hostnameOf(request)];
  if (!origin || isSameOrigin(request)) return undefined;
  return origin.hostname === hostname || [origin.hostname, hostname].every(isLoopbackName)
    ? origin
    : undefined;
}

/**
 * Which other origin is the app's. Vite lets every local page load its modules, so that alone says nothing. It is
 * one that `server.cors.origin` names in full, or the port of this machine whose page was the first to run the app.
 */
export class ViteBackend implements Backend {
  private readonly named: string[];
  private hasSeenPage = false;
  private first: URL | undefined;

  constructor(private readonly config: ResolvedConfig) {
    const { cors } = config.server;
    this.named = [typeof cors === 'object' ? cors.origin : []]
      .flat()
      .filter((origin): origin is string => typeof origin === 'string' && urlOf(origin)?.origin === origin);
  }

  /** To be called with each request for the script that every page of the app loads. */
  notePage(request: IncomingMessage): void {
    if (this.hasSeenPage) return;
    this.hasSeenPage = true;
    this.first = neighborOf(request);
    if (this.first)
      this.config.logger.info(
        `  ➜  Tweaklens: the app's pages come from ${this.first.origin}, and may save to source.`,
      );
  }

  isOriginOf(request: IncomingMessage): boolean {
    const { origin = '', 'sec-fetch-site': site = '' } = request.headers;
    const neighbor = neighborOf(request);
    if (!this.named.includes(origin))
      return !!this.first && neighbor?.port === this.first.port && neighbor.protocol === this.first.protocol;
    // A browser that asks localhost itself says that it crosses origins. Otherwise a proxy has replaced the Host,
    // and any device may be behind it.
    return !!neighbor || !isLoopbackName(hostOf(request)) || /^(same|cross)-site$/.test(site);
  }

  homeFor(request: IncomingMessage): string | undefined {
    return this.first && Object.assign(new URL(this.first), { hostname: hostnameOf(request) }).href;
  }
}
