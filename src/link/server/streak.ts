import { realDate } from '../../base/real-time.js';
import { hands } from '../../core/hands.js';

const MOST_IN_A_ROW = 3;
/** A change that comes this soon after a refresh may be the app's answer to it. */
const ECHO_MS = 3000;

/** Counts the refreshes that no person has asked for, to stop an app that sets a value each time that it renders. */
export class Streak {
  private endedAt = realDate();

  /** @param length As the page before this one left it. */
  constructor(public length = 0) {}

  /** Says whether there may be one more refresh, and counts it. */
  extend(): boolean {
    if (hands().hasEdited || realDate() - this.endedAt > ECHO_MS) this.length = 0;
    hands().hasEdited = false;
    return ++this.length <= MOST_IN_A_ROW;
  }

  refreshEnded(): void {
    this.endedAt = realDate();
  }
}
