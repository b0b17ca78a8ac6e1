import type { TweakValue } from './types.js';

export type Quote = '"' | "'" | '`';

/** A value as JavaScript. A string stays one string, also inside a `<script>` element. */
export function writeLiteral(value: TweakValue, quote: Quote = "'"): string {
  if (typeof value !== 'string') return String(value);
  const escaped = JSON.stringify(value)
    .slice(1, -1)
    .replace(/\\.|['`\u2028\u2029]|\$(?=\{)|<(?=\/script|!--|script)/gi, (found) => {
      if (found === '\\"') return quote === '"' ? found : '"';
      if (found.length > 1) return found;
      if (found === quote || (found === '$' && quote === '`')) return `\\${found}`;
      return /['`$]/.test(found) ? found : `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`;
    });
  return quote + escaped + quote;
}

export function writeKey(key: string, quote?: Quote): string {
  return /^[a-z_$][\w$]*$/i.test(key) ? key : writeLiteral(key, quote === '`' ? "'" : quote);
}

/** Plain data as JavaScript, on one line. */
export function writeData(data: unknown, quote?: Quote): string {
  if (Array.isArray(data)) return `[${data.map((item) => writeData(item, quote)).join(', ')}]`;
  if (typeof data !== 'object' || !data) return writeLiteral(data as TweakValue, quote);
  const fields = Object.entries(data).filter(([, value]) => value !== undefined);
  return `{ ${fields.map(([key, value]) => `${writeKey(key, quote)}: ${writeData(value, quote)}`).join(', ')} }`;
}

/** The app's value for a stored one. A number that is stored as hex is a color, and reads best as that. */
export function writeDecoded(value: unknown, stored: TweakValue, quote?: Quote): string {
  const isHex = typeof value === 'number' && /^#[\da-f]+$/.test(String(stored));
  return isHex ? String(stored).replace('#', '0x') : writeData(value, quote);
}
