import { decodeText, tidyText } from '../../../core/share/decode-text.js';
import { readJsonObject } from '../../../core/share/read-json.js';
import { ShareError } from '../../../core/share/share-error.js';
import type { Flow } from '../flow.js';
import { checkFlow } from './check-flow.js';

/** With room for the pictures of screen checks. */
const MOST_BYTES = 30 * 2 ** 20;

/** The flow in a file of Chrome DevTools' Recorder. Rejects with the cause, and the line or the step. */
export async function readFlowFile(file: Blob): Promise<Flow> {
  if (file.size > MOST_BYTES) throw new ShareError('This is over 30 MB, which is too large for a flow.');
  const text = tidyText(decodeText(new Uint8Array(await file.arrayBuffer())));
  if (!text.trim()) throw new ShareError('This is empty.');
  return checkFlow(readJsonObject(text, '{ "title": "Checkout", "steps": [] }').values);
}

export const writeFlowFile = (flow: Flow): string => `${JSON.stringify(flow, null, 2)}\n`;
