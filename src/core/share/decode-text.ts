import { atLine } from './share-error.js';

/** Text from bytes, as editors and Windows save it: UTF-8, UTF-16 with or without its mark, or the Western code page. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // A file of ours starts with ASCII, half of whose UTF-16 is zeros.
  if ((first === 0xff && second === 0xfe) || (first && second === 0))
    return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second))
    return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    assertWestern(bytes);
    // Not `TextDecoder`: some versions of Node read this code page as Latin-1.
    return Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join('');
  }
}

/**
 * Nothing marks a code page. Western text has its accents one or two at a time, so long runs of high bytes,
 * runs of signs, and UTF-8 pairs beside a stray byte all mean something else, which would come out as nonsense.
 */
function assertWestern(bytes: Uint8Array): void {
  const text = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  const odd =
    /[\xa1-\xff]{4}|[\x80-\xff]{5}|[\xa2-\xaa\xac-\xba]{2}|[\xc2\xc3][\x80-\xbf]|[\x81\x8d\x8f\x90\x9d]/.exec(
      text,
    );
  if (!odd) return;
  const line = text.slice(0, odd.index).split(/\r\n?|\n/).length;
  throw atLine(line, 'this is neither UTF-8 nor Western Windows text; save the file as UTF-8');
}

/** Bytes 0x80 to 0x9F. The rest are Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** With plain line ends, and with only what is in its code fence if it has one. Lines keep their numbers. */
export function tidyText(text: string): string {
  const lines = text
    .replace(/^\uFEFF+/, '')
    .replace(/\cZ$/, '')
    .split(/\r\r\n|\r\n|\r|\n/);
  const isFence = (line: string): boolean => /^\s*(```|~~~)/.test(line);
  const open = lines.findIndex(isFence);
  const close = lines.findIndex((line, index) => index > open && isFence(line));
  if (open >= 0 && close < 0)
    return lines.join('\n').replace(/^\s*```(json\w*)?|```\s*$/g, (fence) => fence.replace(/\S/g, ' '));
  return lines.map((line, index) => (open < 0 || (index > open && index < close) ? line : '')).join('\n');
}
