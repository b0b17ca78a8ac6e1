// A file that is picked on the remote page goes to the device in pieces, since a message has a limit.
import { isFileName } from '../../core/files/file-name.js';
import { FILE_VERSION, type FileRecord } from '../../core/files/file-urls.js';
import { keepFile, MOST_FILE_BYTES } from '../../core/files/keep-file.js';
import type { Question } from './messages.js';

const PIECE_BYTES = 512 * 1024;

export async function sendFile(
  send: (piece: Question<'file'>) => Promise<unknown>,
  name: string,
  { type, bytes }: FileRecord,
): Promise<void> {
  const size = bytes.byteLength;
  for (let at = 0; at < size; at += PIECE_BYTES) {
    const piece = new Uint8Array(bytes.slice(at, at + PIECE_BYTES));
    await send({
      name,
      type,
      size,
      at,
      data: btoa(Array.from(piece, (byte) => String.fromCharCode(byte)).join('')),
    });
  }
}

let arriving: { name: string; bytes: Uint8Array<ArrayBuffer> } | undefined;

export async function receiveFile({ name, type, size, at, data }: Question<'file'>): Promise<void> {
  if (!isFileName(name) || !type.startsWith('image/') || size > MOST_FILE_BYTES)
    throw new Error('The device takes only images within the size limit.');
  if (!at) arriving = { name, bytes: new Uint8Array(size) };
  if (arriving?.name !== name) throw new Error('The device has missed a piece of the file.');
  const [{ bytes }, piece] = [arriving, Uint8Array.from(atob(data), (letter) => letter.charCodeAt(0))];
  bytes.set(piece, at);
  if (at + piece.length < size) return;
  arriving = undefined;
  await keepFile(name, { version: FILE_VERSION, type, bytes: bytes.buffer });
}
