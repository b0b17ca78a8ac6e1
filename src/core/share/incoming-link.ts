import { pageWide } from '../../base/page-wide.js';
import { splitLink } from './link-parameters.js';

interface IncomingLink {
  /** A link that waits for Apply or Dismiss. It outlives an overlay, since StrictMode mounts twice. */
  url?: string;
  /** Whether the address that the page was loaded with has been looked at. */
  sawFirstAddress?: boolean;
}

export const incomingLink = (): IncomingLink => pageWide<IncomingLink>('link.v1', () => ({}));

/** Moves a link out of the address bar, to wait in `incomingLink`. Returns whether one is waiting. */
export function takeIncomingLink(): boolean {
  const incoming = incomingLink();
  const current = splitLink(new URL(location.href));
  if (current.parameters.length) {
    incoming.url = location.href;
    history.replaceState(history.state, '', current.rest);
  } else if (!incoming.sawFirstAddress) {
    // A router may have dropped the parameter by now. Navigation timing keeps the address as it was loaded.
    const first = performance.getEntriesByType?.('navigation')[0]?.name;
    if (first?.includes('?') && splitLink(new URL(first, location.href)).parameters.length)
      incoming.url = first;
  }
  incoming.sawFirstAddress = true;
  return incoming.url !== undefined;
}
