import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import type { Addresses } from './host.js';

/** Where a server that listens on `address` can be reached. */
export function addressesOf(address: AddressInfo | string | null, isSecure = false): Addresses | undefined {
  if (!address || typeof address === 'string') return undefined;
  const { address: host, port } = address;
  const urlOf = (name: string): string =>
    `${isSecure ? 'https' : 'http'}://${name.includes(':') ? `[${name}]` : name}:${port}/`;
  if (/^(127\.|::1$)/.test(host)) return { local: [urlOf(host)], network: [] };
  if (host !== '0.0.0.0' && host !== '::') return { local: [], network: [urlOf(host)] };
  const cards = Object.values(networkInterfaces()).flatMap((list) => list ?? []);
  const network = cards.filter(({ family, internal }) => family === 'IPv4' && !internal);
  return { local: [urlOf('localhost')], network: network.map((card) => urlOf(card.address)) };
}
