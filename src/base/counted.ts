/** A whole number, such as "2,000". A page's first `toLocaleString` would block it while the locale's data loads. */
export const withCommas = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

/** Such as "1 edit" or "2,000 edits". */
export function counted(count: number, noun: string): string {
  return `${withCommas(count)} ${noun}${count === 1 ? '' : 's'}`;
}
