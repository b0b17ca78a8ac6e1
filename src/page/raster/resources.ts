// An SVG image can load nothing, so each picture and font has to go into it as a data: URL.
import { attempt } from '../../base/errors.js';
import { toDataUrl } from '../data-images.js';
import { OWN_REQUEST } from '../network/own-request.js';
import { readableCanvas } from './raster.js';

const MOST_KEPT = 200;
const TIME_LIMIT_MS = 5000;

const fetched = new Map<string, Promise<Blob | undefined>>();

/** Only for what the page has loaded itself, so the answer normally comes from the browser's cache. */
function fetchAgain(url: string): Promise<Blob | undefined> {
  if (fetched.size > MOST_KEPT) fetched.clear();
  let blob = fetched.get(url);
  blob ??= fetch(url, { ...OWN_REQUEST, cache: 'force-cache', signal: AbortSignal.timeout(TIME_LIMIT_MS) })
    .then((response) => (response.ok ? response.blob() : undefined))
    .catch(() => undefined);
  fetched.set(url, blob);
  return blob;
}

/** A sheet from another origin is closed to us, though a CDN or a font service lets it be fetched. */
export async function fetchSheet(url: string): Promise<CSSStyleSheet | undefined> {
  const blob = await fetchAgain(url);
  return blob && new CSSStyleSheet().replace(await blob.text());
}

export async function inlineUrl(url: string): Promise<string | undefined> {
  const blob = url.startsWith('data:') ? undefined : await fetchAgain(url);
  return url.startsWith('data:') ? url : blob && toDataUrl(blob);
}

export const CSS_URL = /url\("((?!data:|#)(?:\\.|[^"])+)"\)/g;

/** A CSS value with its URLs inlined, or `undefined` if one of them cannot be read. */
export async function inlineCssUrls(value: string, base: string): Promise<string | undefined> {
  let inlined = value;
  for (const [whole, url = ''] of value.matchAll(CSS_URL)) {
    const data = await inlineUrl(new URL(url.replace(/\\(.)/g, '$1'), base).href);
    if (!data) return undefined;
    inlined = inlined.replace(whole, () => `url("${data}")`);
  }
  return inlined;
}

/** What a canvas, video or image shows now, or `undefined` if the browser will not let it be read. */
export function snapshotOf(source: CanvasImageSource, width: number, height: number): string | undefined {
  return attempt(() => {
    const context = readableCanvas(width, height);
    context.drawImage(source, 0, 0, width, height);
    return context.canvas.toDataURL();
  });
}

/** A WebGL canvas reads as blank between frames, and cannot be told from a 2D one without claiming it. */
export function isBlank(url: string, width: number, height: number): boolean {
  return url === readableCanvas(width, height).canvas.toDataURL();
}
