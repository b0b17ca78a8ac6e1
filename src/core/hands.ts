import { pageWide } from '../base/page-wide.js';

/** What a person is doing to the values, for work that should wait until they let go. */
export const hands = () =>
  pageWide('hands.v1', () => ({
    /** Whether a drag or some typing is going on in this page's panel, or on the remote page. */
    isBusy: false,
    isBusyOnRemote: false,
    /** Whether a person has made an edit since this was last cleared. */
    hasEdited: false,
  }));

export const isInGesture = (): boolean => hands().isBusy || hands().isBusyOnRemote;
