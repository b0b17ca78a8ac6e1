import type { TweakValues } from '../../../src/core/types.js';
import type { Status } from '../../ui/look/status.js';

/** What a view of the tab can ask of it. */
export interface TabActions {
  readonly status: Status;
  copyLink(values: TweakValues): void;
  exportFile(values: TweakValues, name?: string): void;
  importFile(): void;
}
