// The Navigation API, which older browsers lack.

export interface HistoryEntry {
  key: string;
  url: string | null;
  index: number;
  sameDocument: boolean;
}

export interface NavigateEvent extends Event {
  navigationType: 'push' | 'replace' | 'reload' | 'traverse';
  destination: { url: string; sameDocument: boolean };
  userInitiated: boolean;
  downloadRequest: string | null;
}

interface Navigation {
  currentEntry: HistoryEntry | null;
  entries(): HistoryEntry[];
  addEventListener(
    type: 'navigate' | 'currententrychange',
    listener: (event: NavigateEvent) => void,
    options: { signal: AbortSignal },
  ): void;
}

export function navigationOf(view: Window = window): Navigation | undefined {
  // An element with the id "navigation" has that name too.
  const found = Reflect.get(view, 'navigation') as Partial<Navigation> | undefined;
  return typeof found?.entries === 'function' ? (found as Navigation) : undefined;
}

/** An address without its origin. */
export const pathOf = ({ pathname, search, hash }: URL | Location): string => pathname + search + hash;
