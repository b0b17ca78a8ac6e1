import { findPageWide } from '../base/page-wide.js';

/** What `launchScript` leaves on the page, before any of the app's code runs. */
export interface Launch {
  values: [path: string, value: unknown][];
  overlay: boolean;
}

export const LAUNCH_KEY = 'tweaklens.launch.v1';

export const getLaunch = (): Launch | undefined => findPageWide('launch.v1');
