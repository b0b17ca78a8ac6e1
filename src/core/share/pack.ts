import { zlibSync } from 'fflate/browser';
import { ShareError } from './share-error.js';

/** The most that a link may hold, uncompressed. */
const MAX_BYTES = 1024 * 1024;
/** Deflate expands a thousandfold at most, so feeding it in slices bounds what is ever in memory. */
const SLICE_BYTES = 1024;

export const INCOMPLETE = 'This link is incomplete or damaged. It may have been cut short; ask for it again.';

/**
 * Text to zlib in base64url. The zlib checksum is what tells a damaged link from a whole one.
 * `CompressionStream` would answer only once the click that copies the link is over.
 */
export function pack(text: string): string {
  const plain = new TextEncoder().encode(text);
  if (plain.length > MAX_BYTES)
    throw new ShareError('These values are over 1 MB, which is too much for a link.');
  const bytes = zlibSync(plain);
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** The reverse of `pack`. Rejects with a message for the user. */
export async function unpack(packed: string): Promise<string> {
  let text = '';
  let size = 0;
  try {
    const binary = atob(packed.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    const reader = inSlices(bytes).pipeThrough(new DecompressionStream('deflate')).getReader();
    const decoder = new TextDecoder();
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      size += chunk.value.length;
      if (size > MAX_BYTES) {
        reader.cancel().catch(() => undefined);
        break;
      }
      text += decoder.decode(chunk.value, { stream: true });
    }
  } catch (cause) {
    throw new ShareError(INCOMPLETE, { cause });
  }
  if (size > MAX_BYTES) throw new ShareError('This link expands to more than 1 MB, so it was not read.');
  return text;
}

function inSlices(bytes: Uint8Array<ArrayBuffer>): ReadableStream<BufferSource> {
  let offset = 0;
  return new ReadableStream({
    pull(controller) {
      if (offset >= bytes.length) controller.close();
      else controller.enqueue(bytes.subarray(offset, (offset += SLICE_BYTES)));
    },
  });
}
