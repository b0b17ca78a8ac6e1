import { getSetup } from '../../../base/setup.js';
import { inlineUrl } from '../../../page/raster/resources.js';
import { ROUTE } from '../../protocol.js';
import type { Change } from './changes.js';

const BLOB_URL = /blob:https?:\/\/[^/"\s]+\/[\da-f-]{36}/g;
const HOLDS_ADDRESS = /^(src|srcset|href|xlink:href|poster)$/;

/**
 * A change as one line of JSON, with addresses that work on the remote page. That reaches the dev server by another
 * name than a phone does, and would be refused fonts from the phone's. It cannot open the device's blobs at all.
 */
export function toLine(change: Change): string | Promise<string> {
  const server = `${new URL(getSetup()?.routesUrl ?? ROUTE, location.href).origin}/`;
  const inCss = (css: string): string =>
    ['url(', 'url("', "url('"].reduce((text, start) => text.replaceAll(start + server, `${start}/`), css);
  const line = `${JSON.stringify(change, (key, value: unknown) => {
    if (typeof value !== 'string' || !value.includes(server)) return value;
    return HOLDS_ADDRESS.test(key) && !value.startsWith('blob:')
      ? value.replaceAll(server, '/')
      : inCss(value);
  })}\n`;
  const blobs = new Set(line.match(BLOB_URL));
  return blobs.size ? withBlobs(line, [...blobs]) : line;
}

async function withBlobs(line: string, blobs: string[]): Promise<string> {
  const inlined = await Promise.all(blobs.map(inlineUrl));
  return line.replace(BLOB_URL, (url) => {
    const data = inlined[blobs.indexOf(url)] ?? '';
    return /^data:(image|font)\/[\w+.-]+;base64,/.test(data) ? data : url;
  });
}
