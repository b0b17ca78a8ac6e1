import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { renderUnicodeCompact } from 'uqr';
import { ROUTE } from '../../dev/protocol.js';
import { pageWide } from '../../page-wide.js';

/** A tunnel arrives on loopback too, and may even rewrite the Host. These give it away. */
const FORWARDING =
  /^(forwarded|via|x-forwarded-.*|x-real-ip|x-original-.*|cf-.*|true-client-ip|x-client-ip|tailscale-.*|ngrok-.*)$/;

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** Decides which requests may write to the project. */
export class Pairing {
  /** It lasts as long as the process, so a restart for a changed config keeps the devices. */
  private readonly secret = pageWide('pairing.v1', () => randomBytes(16).toString('base64url'));
  /** Cookies are shared by all ports, so each server has its own name. */
  private readonly cookieName = `tweaklens-${digest(this.secret).toString('hex').slice(0, 8)}`;

  /** Why a request is refused, if it is. */
  refusal(request: IncomingMessage): string | undefined {
    if (!isSameOrigin(request)) return 'Refused: this request comes from another origin.';
    if (isPlainlyLocal(request) || this.hasCookie(request)) return undefined;
    return 'This device is not paired. Open the pairing link that the dev server printed in its terminal.';
  }

  /** The cookie for a device that has shown the secret. */
  cookieFor(secret: string | null): string | undefined {
    return this.isSecret(secret ?? '')
      ? `${this.cookieName}=${this.secret}; Path=${ROUTE}; HttpOnly; SameSite=Strict; Max-Age=604800`
      : undefined;
  }

  /** What the terminal says about pairing. */
  invitation(networkUrl: string | undefined): string {
    const path = `${ROUTE}/pair?secret=${this.secret}`;
    if (!networkUrl)
      return `  ➜  Tweaklens: to save from a phone, restart with --host. Through a tunnel, open ${path} on it.`;
    const link = new URL(path, networkUrl).href;
    return `  ➜  Tweaklens: to save to source from another device, open this on it once: ${link}\n${renderUnicodeCompact(link, { border: 2 })}`;
  }

  private hasCookie({ headers }: IncomingMessage): boolean {
    const cookies = (headers.cookie ?? '').split(';').map((cookie) => cookie.trim().split('='));
    return cookies.some(([name, value = '']) => name === this.cookieName && this.isSecret(value));
  }

  private isSecret(text: string): boolean {
    return timingSafeEqual(digest(text), digest(this.secret));
  }
}

/** HTTP/2 has no Host header. */
const hostOf = ({ headers }: IncomingMessage): string => String(headers.host ?? headers[':authority'] ?? '');

function isSameOrigin(request: IncomingMessage): boolean {
  const { origin = '', 'sec-fetch-site': site, 'x-forwarded-host': forwarded } = request.headers;
  const hosts = [hostOf(request), forwarded];
  return (
    (site ?? 'same-origin') === 'same-origin' && URL.canParse(origin) && hosts.includes(new URL(origin).host)
  );
}

export function isPlainlyLocal(request: IncomingMessage): boolean {
  return (
    /^(::1|(::ffff:)?127\.\d+\.\d+\.\d+)$/.test(request.socket.remoteAddress ?? '') &&
    /^(([\w-]+\.)*localhost|127\.\d+\.\d+\.\d+|\[::1\])(:\d+)?$/.test(hostOf(request)) &&
    !Object.keys(request.headers).some((name) => FORWARDING.test(name))
  );
}
