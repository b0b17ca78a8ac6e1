// What can be told of an image from its bytes, before it is decoded.
import { imageDimensionsFromData } from 'image-dimensions';

export const latin = (bytes: Uint8Array, from: number, to?: number): string =>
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
    // Bytes after the last box have no name.
    if (!/^[\w ]{4}$/.test(latin(bytes, at + 4, at + 8))) return true;
    at += size;
  }
  return at <= bytes.length;
}

function jpegIsWhole(bytes: Uint8Array, view: DataView): boolean {
  // Decoders skip whatever lies between markers, be it fill bytes or a scan's data.
  for (let at = bytes.indexOf(0xff, 2); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
    const marker = bytes[at + 1] ?? 0;
    if (marker === 0xd9) return true;
    const hasLength = marker >= 0xc0 && marker < 0xff && (marker < 0xd0 || marker > 0xd9);
    // A segment is skipped whole: a thumbnail in it has an end marker of its own.
    if (hasLength && at + 4 <= bytes.length) at += 1 + view.getUint16(at + 2);
  }
  return false;
}

/** Only the first frame is shown, so only that has to be there. */
function gifIsWhole(bytes: Uint8Array): boolean {
  const palette = (flags = 0): number => (flags & 0x80 ? 6 << (flags & 7) : 0);
  for (let at = 13 + palette(bytes[10]); at < bytes.length; at++) {
    const isFrame = bytes[at] === 0x2c;
    if (!isFrame && bytes[at] !== 0x21) continue;
    at += isFrame ? 11 + palette(bytes[at + 9]) : 2;
    while (bytes[at]) at += 1 + (bytes[at] ?? 0);
    if (isFrame) return at < bytes.length;
  }
  return false;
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
  { name: 'JPEG', sign: /^\xff\xd8/, isWhole: jpegIsWhole },
  { name: 'GIF', sign: /^GIF8[79]a/, isWhole: gifIsWhole },
  {
    name: 'BMP',
    sign: /^BM.{13}\0{3}/s,
    // Its length is often written wrong, so a cut is told from the rows, where they are not compressed.
    isWhole(bytes, view) {
      const size = sizeOf(bytes);
      if (!size || bytes.length < 34 || view.getUint32(30, true) % 3) return true;
      const row = Math.ceil((size.width * view.getUint16(28, true)) / 32) * 4;
      return view.getUint32(10, true) + row * size.height <= bytes.length + 3;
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

export function formatOf(bytes: Uint8Array): Format | undefined {
  return FORMATS.find(({ sign }) => sign.test(latin(bytes, 0, 64)));
}

export function sizeOf(bytes: Uint8Array): { width: number; height: number } | undefined {
  if (formatOf(bytes)?.name !== 'BMP') return imageDimensionsFromData(bytes);
  const view = new DataView(bytes.buffer);
  // The oldest header is shorter. A negative height means that the rows run downward.
  if (bytes.length < 26 || view.getUint32(14, true) < 16) return undefined;
  return { width: view.getInt32(18, true), height: Math.abs(view.getInt32(22, true)) };
}
