import { imageDimensionsFromData } from 'image-dimensions';
import { quote } from '../errors.js';
import { loadDataImage, toDataUrl } from '../page/data-images.js';

const MOST_BYTES = 50 * 1024 * 1024;
const MOST_PIXELS = 100e6;

/** A design, ready to draw. Its size is in its own pixels, after any EXIF rotation. */
export interface Picture {
  source: ImageBitmap | HTMLImageElement | HTMLCanvasElement;
  width: number;
  height: number;
  isVector: boolean;
}

const latin = (bytes: Uint8Array, from: number, to?: number): string =>
  String.fromCharCode(...bytes.subarray(from, to));

interface Format {
  name: string;
  sign: RegExp;
  /** Browsers draw as much of a file as they got, so a cut has to be found in the bytes. */
  isWhole(bytes: Uint8Array, view: DataView): boolean;
}

function boxesAreWhole(bytes: Uint8Array, view: DataView): boolean {
  let at = 0;
  while (at + 8 <= bytes.length) {
    const size = view.getUint32(at);
    // 0 runs to the end of the file, and 1 is a 64-bit size.
    if (size < 8) return true;
    at += size;
  }
  return at === bytes.length;
}

const FORMATS: Format[] = [
  {
    name: 'PNG',
    sign: /^\x89PNG/,
    isWhole(bytes, view) {
      for (let at = 8; at + 12 <= bytes.length; at += 12 + view.getUint32(at)) {
        if (latin(bytes, at + 4, at + 8) === 'IEND') return true;
      }
      return false;
    },
  },
  {
    name: 'JPEG',
    sign: /^\xff\xd8/,
    isWhole(bytes, view) {
      // Past the segments first: a thumbnail among them has an end marker of its own.
      let at = 2;
      while (at + 4 <= bytes.length && bytes[at] === 0xff && bytes[at + 1] !== 0xda)
        at += 2 + view.getUint16(at + 2);
      for (at = bytes.indexOf(0xff, at); at >= 0; at = bytes.indexOf(0xff, at + 1))
        if (bytes[at + 1] === 0xd9) return true;
      return false;
    },
  },
  {
    name: 'WebP',
    sign: /^RIFF....WEBP/s,
    isWhole: (bytes, view) => view.getUint32(4, true) + 8 <= bytes.length,
  },
  { name: 'AVIF', sign: /^....ftyp.*avi[fs]/s, isWhole: boxesAreWhole },
  { name: 'HEIC', sign: /^....ftyp(hei[cxms]|hev[cx]|m[is]f1)/s, isWhole: boxesAreWhole },
];

/** Checks a file, cheaply, and only then decodes it. Rejects with a message for the user. */
export async function readDesign(file: Blob): Promise<Picture> {
  if (typeof file?.arrayBuffer !== 'function') throw new TypeError(`${quote(file)} is not a file or a Blob.`);
  const name = (file as File).name || 'The image';
  if (!file.size) throw new Error(`${name} is empty.`);
  if (file.size > MOST_BYTES)
    throw new RangeError(`${name} is ${Math.ceil(file.size / 2 ** 20)} MB; the most is 50 MB.`);

  const bytes = new Uint8Array(await file.arrayBuffer());
  const format = FORMATS.find(({ sign }) => sign.test(latin(bytes, 0, 32)));
  if (!format) return readSvg(name, bytes);
  const size = imageDimensionsFromData(bytes);
  if (size) assertSize(name, size.width, size.height);
  if (!format.isWhole(bytes, new DataView(bytes.buffer)))
    throw new Error(`${name} is cut short. Export or copy it again.`);
  try {
    const source = await createImageBitmap(file, { imageOrientation: 'from-image' });
    return { source, width: source.width, height: source.height, isVector: false };
  } catch (cause) {
    const why =
      format.name === 'HEIC'
        ? 'is HEIC, which this browser cannot read'
        : `is a damaged ${format.name}, or one that this browser cannot read`;
    throw new Error(`${name} ${why}. Export it as PNG.`, { cause });
  }
}

function assertSize(name: string, width: number, height: number): void {
  if (width * height > MOST_PIXELS)
    throw new RangeError(`${name} is ${width} × ${height}; the most is 100 megapixels.`);
}

/** An SVG is only ever loaded as an image, where it can run no script and fetch nothing. */
async function readSvg(name: string, bytes: Uint8Array<ArrayBuffer>): Promise<Picture> {
  const mark = latin(bytes, 0, 2);
  const text = new TextDecoder(
    mark === '\xff\xfe' ? 'utf-16le' : mark === '\xfe\xff' ? 'utf-16be' : 'utf-8',
  ).decode(bytes);
  const tag =
    /^\s*</.test(text) && !/<html[\s>]/i.test(text.slice(0, 500)) && /<svg\b[^>]*>?/.exec(text)?.[0];
  if (!tag) throw new Error(`${name} is not a PNG, JPEG, WebP, AVIF or SVG image.`);
  if (!tag.endsWith('/>') && !text.includes('</svg'))
    throw new Error(`${name} is cut short. Export or copy it again.`);

  // Markup copied out of a page has no namespace, and an image needs one.
  const whole = tag.includes('xmlns=')
    ? text.trim()
    : text.trim().replace('<svg', '<svg xmlns="http://www.w3.org/2000/svg"');
  const isAsRead = whole === text.trim() && /^(<|\xef|\xff|\xfe)/.test(mark) && !text.startsWith(' ');
  const blob = new Blob([isAsRead ? bytes : whole.replace(/^<\?xml[^>]*>/, '')], { type: 'image/svg+xml' });
  const source = await loadDataImage(await toDataUrl(blob), `${name} cannot be shown`);
  // With only a viewBox, a browser would call it 300 × 150.
  const viewBox = /viewBox\s*=\s*["']([^"']*)/
    .exec(tag)?.[1]
    ?.trim()
    .split(/[\s,]+/)
    .map(Number);
  const hasSize = /\swidth\s*=\s*["'][\d.]+[a-z]*["']/.test(tag);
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
