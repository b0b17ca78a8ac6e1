// What has to outlast a reload of this tab. Where `sessionStorage` is blocked or full, it just does not.

import { attempt } from '../errors.js';

const keyOf = (name: string): string => `tweaklens:v1:${name}`;

export function readForTab<Value>(name: string): Value | undefined {
  return attempt((): Value | null => JSON.parse(sessionStorage.getItem(keyOf(name)) ?? 'null')) ?? undefined;
}

export function keepForTab(name: string, value: unknown): void {
  attempt(() => sessionStorage.setItem(keyOf(name), JSON.stringify(value)));
}
