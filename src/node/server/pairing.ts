import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { renderUnicodeCompact } from 'uqr';
import { ROUTE } from '../../link/protocol.js';
import type { Addresses, Host } from './host.js';
import { PAIRING_SECONDS } from './pairing-secret.js';

/** A tunnel arrives on loopback too, and may even rewrite the Host. These give it away. */
const FORWARDING =
  /^(forwarded|via|x-forwarded-.*|x-real-ip|x-original-.*|cf-.*|true-client-ip|x-client-ip|tailscale-.*|ngrok-.*)$/;

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** Decides which requests may write to the project, or drive a device. */
export class Pairing {
  /** Cookies are shared by all ports, so each project has its own name. */
  private readonly cookieName: string;
  /** The path under which pages reach our routes. */
  readonly route: string;

  constructor(
    private readonly secret: string,
    private readonly host: Pick<Host, 'route' | 'backend'> = {},
  ) {
    this.route = host.route ?? ROUTE;
    this.cookieName = `tweaklens-${digest(secret).toString('hex').slice(0, 8)}`;
  }

  /** Whether a page of the app sent it: one of this server's own, or of the backend that serves the app's HTML. */
  isFromApp(request: IncomingMessage): boolean {
    return isSameOrigin(request) || !!this.host.backend?.isOriginOf(request);
  }

  /** Why a request is refused, if it is. */
  refusal(request: IncomingMessage): string | undefined {
    if (!this.isFromApp(request)) return 'Refused: this request comes from another origin.';
    if (isPlainlyLocal(request) || this.hasCookie(request)) return undefined;
    return 'This device is not paired. Open the pairing link that the dev server printed in its terminal.';
  }

  /** The cookie for a device that has shown the secret. */
  cookieFor(secret: string | null): string | undefined {
    return this.isSecret(secret ?? '')
      ? `${this.cookieName}=${this.secret}; Path=${this.route}; HttpOnly; SameSite=Strict; Max-Age=${PAIRING_SECONDS}`
      : undefined;
  }

  /** The link that pairs a device, and then opens the app. */
  link(networkUrl: string): string {
    return new URL(`${this.route}/pair?secret=${this.secret}`, networkUrl).href;
  }

  /** What the terminal says about pairing. */
  invitation({ local: [local], network: [network] }: Addresses): string {
    const remote = new URL(`${this.route}/?secret=${this.secret}`, local ?? network ?? 'http://localhost');
    const phone = network
      ? `to pair a phone, open this on it once: ${this.link(network)}\n${renderUnicodeCompact(this.link(network), { border: 2 })}`
      : `to pair a phone, restart with --host. Through a tunnel, open ${this.route}/pair?secret=${this.secret} on it.`;
    return `  ➜  Tweaklens Remote: ${remote.href}\n  ➜  Tweaklens: ${phone}`;
  }

  hasCookie({ headers }: IncomingMessage): boolean {
    const cookies = (headers.cookie ?? '').split(';').map((cookie) => cookie.trim().split('='));
    return cookies.some(([name, value = '']) => name === this.cookieName && this.isSecret(value));
  }

  private isSecret(text: string): boolean {
    return timingSafeEqual(digest(text), digest(this.secret));
  }
}

/** HTTP/2 has no Host header. */
export const hostOf = ({ headers }: IncomingMessage): string =>
  String(headers.host ?? headers[':authority'] ?? '');

/** With or without a port. */
export const isLoopbackName = (host: string): boolean =>
  /^(([\w-]+\.)*localhost|127\.\d+\.\d+\.\d+|\[::1\])(:\d+)?$/.test(host);

export function isSameOrigin(request: IncomingMessage): boolean {
  const { origin = '', 'sec-fetch-site': site, 'x-forwarded-host': forwarded } = request.headers;
  const hosts = [hostOf(request), forwarded];
  return (
    (site ?? 'same-origin') === 'same-origin' && URL.canParse(origin) && hosts.includes(new URL(origin).host)
  );
}

export function isPlainlyLocal(request: IncomingMessage): boolean {
  return (
    /^(::1|(::ffff:)?127\.\d+\.\d+\.\d+)$/.test(request.socket.remoteAddress ?? '') &&
    isLoopbackName(hostOf(request)) &&
    !Object.keys(request.headers).some((name) => FORWARDING.test(name))
  );
}
