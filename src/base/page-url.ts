import { getSetup } from './setup.js';

/** The address of the page whose tweaks are shown. */
export function pageUrl(): string {
  return getSetup()?.remote?.url() ?? location.href;
}
