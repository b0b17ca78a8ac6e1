import { counted } from '../../../src/base/counted.js';
import type { Notice } from './status.js';

/** Browsers and chat apps begin to cut links about here, and servers to refuse them at about the second. */
const LONG_LINK = 2000;
const VERY_LONG_LINK = 8000;

export function linkCopied({ length }: string, exportFile?: () => void, leftOut?: string): Notice {
  if (length <= LONG_LINK)
    return leftOut ? { text: `Link copied. ${leftOut}`, tone: 'changed' } : { text: 'Link copied' };
  const isTooLong = length > VERY_LONG_LINK;
  const risk = isTooLong ? 'Most servers will refuse it' : 'Chat apps and servers may cut it short';
  const action = isTooLong && exportFile ? { label: 'Export a file instead', run: exportFile } : undefined;
  return {
    text: `Link copied, but it is long: ${counted(length, 'character')}. ${risk}. ${leftOut ?? ''}`.trim(),
    tone: 'changed',
    action,
  };
}
