// What has to outlast a reload of this tab. Where `sessionStorage` is blocked or full, it just does not.

const keyOf = (name: string): string => `tweaklens:v1:${name}`;

export function readForTab<Value>(name: string): Value | undefined {
  try {
    return (JSON.parse(sessionStorage.getItem(keyOf(name)) ?? 'null') as Value | null) ?? undefined;
  } catch {
    return undefined;
  }
}

export function keepForTab(name: string, value: unknown): void {
  try {
    sessionStorage.setItem(keyOf(name), JSON.stringify(value));
  } catch {
    // See above.
  }
}
