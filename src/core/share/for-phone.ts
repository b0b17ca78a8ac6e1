import { getSetup } from '../../base/setup.js';

/** A link as a phone could open it, or why none could. */
export function linkForPhone(link: string): { url: string } | { reason: string } {
  const url = new URL(link);
  if (!/^https?:$/.test(url.protocol))
    return { reason: 'This page is not on a server, so a phone cannot open it.' };
  if (!/^(([\w-]+\.)*localhost|127\.[\d.]+|0\.0\.0\.0|\[::1\])$/.test(url.hostname)) return { url: link };
  const { networkUrl, dev } = getSetup() ?? {};
  if (networkUrl) return { url: Object.assign(url, { host: new URL(networkUrl).host }).href };
  const advice = dev
    ? 'Restart the dev server with --host.'
    : 'Open this page by this computer’s network address.';
  return { reason: `On a phone, ${url.hostname} is the phone itself, so the link would not open. ${advice}` };
}
