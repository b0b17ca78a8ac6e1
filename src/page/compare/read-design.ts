import { quote } from '../../base/errors.js';
import { loadDataImage, toDataUrl } from '../data-images.js';
import { formatOf, latin, sizeOf } from './image-formats.js';

const MOST_BYTES = 50 * 1024 * 1024;
const MOST_PIXELS = 100e6;

/** A design, ready to draw. Its size is in its own pixels, after any EXIF rotation. */
export interface Picture {
  source: ImageBitmap | HTMLImageElement | HTMLCanvasElement;
  width: number;
  height: number;
  isVector: boolean;
}

/** Checks a file, cheaply, and only then decodes it. Rejects with a message for the user. */
export async function readDesign(file: Blob): Promise<Picture> {
  if (typeof file?.arrayBuffer !== 'function') throw new TypeError(`${quote(file)} is not a file or a Blob.`);
  const name = (file as File).name || 'The image';
  if (!file.size) throw new Error(`${name} is empty.`);
  if (file.size > MOST_BYTES)
    throw new RangeError(`${name} is ${Math.ceil(file.size / 2 ** 20)} MB; the most is 50 MB.`);

  const bytes = new Uint8Array(await file.arrayBuffer());
  const format = formatOf(bytes);
  const text = format ? '' : textOf(bytes);
  const tag = svgTagOf(text);
  if (tag) return readSvg(name, bytes, text, tag);
  const size = sizeOf(bytes);
  if (size) assertSize(name, size.width, size.height);
  if (format && !format.isWhole(bytes, new DataView(bytes.buffer)))
    throw new Error(`${name} is cut short. Export or copy it again.`);
  // A format that is not known here may be known to the browser. It goes by the bytes, and not by the file's name.
  const source = await createImageBitmap(file, { imageOrientation: 'from-image' }).catch((cause: unknown) => {
    if (!format) throw new Error(`${name} is not a PNG, JPEG, WebP, AVIF or SVG image.`, { cause });
    const why =
      format.name === 'HEIC'
        ? 'is HEIC, which this browser cannot read'
        : `is a damaged ${format.name}, or one that this browser cannot read`;
    throw new Error(`${name} ${why}. Export it as PNG.`, { cause });
  });
  assertSize(name, source.width, source.height);
  return { source, width: source.width, height: source.height, isVector: false };
}

function assertSize(name: string, width: number, height: number): void {
  if (width * height > MOST_PIXELS)
    throw new RangeError(`${name} is ${width} × ${height}; the most is 100 megapixels.`);
}

function textOf(bytes: Uint8Array): string {
  const mark = latin(bytes, 0, 2);
  const encoding = mark === '\xff\xfe' ? 'utf-16le' : mark === '\xfe\xff' ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

/** The tag that opens an SVG, or as much of it as there is. Not by `DOMParser`, which Trusted Types forbid. */
function svgTagOf(text: string): RegExpExecArray | null {
  const prolog = /\s+|<!--.*?-->|<\?.*?\?>|<!DOCTYPE[^>[]*(\[.*?\]\s*)?>/isy;
  const tag = /<(\w+:)?svg(?![\w:-])(?:[^>"']+|"[^"]*"|'[^']*')*>?/y;
  while (prolog.test(text)) tag.lastIndex = prolog.lastIndex;
  return tag.exec(text);
}

/** An SVG is only ever loaded as an image, where it can run no script and fetch nothing. */
async function readSvg(
  name: string,
  bytes: Uint8Array<ArrayBuffer>,
  text: string,
  found: RegExpExecArray,
): Promise<Picture> {
  const [tag, prefix = ''] = found;
  if (!tag.endsWith('/>') && !text.includes(`</${prefix}svg`))
    throw new Error(`${name} is cut short. Export or copy it again.`);
  const pairs = tag.matchAll(/\s([\w:.-]+)\s*=\s*(["'])(.*?)\2/gs);
  const attributes = new Map(Array.from(pairs, ([, key, , value = '']) => [key, value.trim()]));

  // Markup copied out of a page has no namespaces, and an image needs them.
  const namespace = (key: string, path: string): string =>
    attributes.has(key) ? '' : ` ${key}="http://www.w3.org/${path}"`;
  let missing = prefix ? '' : namespace('xmlns', '2000/svg');
  if (text.includes('xlink:')) missing += namespace('xmlns:xlink', '1999/xlink');
  const afterName = found.index + `<${prefix}svg`.length;
  const whole = (text.slice(0, afterName) + missing + text.slice(afterName)).trim();
  const isAsRead = !missing && text.startsWith('<');
  const blob = new Blob([isAsRead ? bytes : whole.replace(/^<\?xml[^>]*>/, '')], { type: 'image/svg+xml' });
  const source = await loadDataImage(await toDataUrl(blob), `${name} cannot be shown`);
  // With only a viewBox, a browser would call it 300 × 150.
  const viewBox = attributes
    .get('viewBox')
    ?.split(/[\s,]+/)
    .map(Number);
  const hasSize = ['width', 'height'].some((side) => /^\+?[\d.][^%]*$/.test(attributes.get(side) ?? ''));
  const [width = source.width, height = source.height] = hasSize ? [] : (viewBox?.slice(2) ?? []);
  if (!(width > 0 && height > 0))
    throw new Error(`${name} has no size. Give it a width and a height, or a viewBox.`);
  assertSize(name, width, height);
  return { source, width, height, isVector: true };
}

const SCALES = [1, 2, 3, 1.5, 4];
const COMMON_WIDTHS = [
  320, 360, 375, 390, 393, 402, 412, 414, 428, 430, 440, 768, 820, 834, 1024, 1280, 1366, 1440, 1512, 1536,
  1728, 1920,
];
const SCROLLBAR = 20;

/** Image pixels per CSS pixel: from a name such as `shop@2x.png`, else from how the width fits a screen. */
export function guessScale(name: string, width: number, viewportWidth: number): number {
  const named = Number(/@(\d+(?:[.,]\d+)?)x/i.exec(name)?.[1]?.replace(',', '.'));
  if (named > 0) return named;
  const distance = (scale: number): number => Math.abs(Math.log(width / scale / viewportWidth));
  const nearestFirst = [...SCALES].sort((a, b) => distance(a) - distance(b));
  return (
    SCALES.find((scale) => Math.abs(width / scale - viewportWidth) <= SCROLLBAR) ??
    nearestFirst.find((scale) => scale !== 1.5 && COMMON_WIDTHS.includes(width / scale)) ??
    nearestFirst.find(Number.isInteger) ??
    1
  );
}

/** Draws a design with its top left at (x, y), and `zoom` canvas pixels for each of its own. */
export function drawDesign(
  context: CanvasRenderingContext2D,
  { source, width, height, isVector }: Picture,
  x: number,
  y: number,
  zoom: number,
): void {
  context.imageSmoothingQuality = 'high';
  if (isVector) return context.drawImage(source, x, y, width * zoom, height * zoom);
  // Only the rows that show: a long design is larger than any texture.
  const top = Math.max(0, Math.floor(-y / zoom) - 8);
  const rows = Math.min(height, Math.ceil((context.canvas.height - y) / zoom) + 8) - top;
  if (rows > 0) context.drawImage(source, 0, top, width, rows, x, y + top * zoom, width * zoom, rows * zoom);
}
