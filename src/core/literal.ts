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
export function writeData(data: unknown): string {
  if (Array.isArray(data)) return `[${data.map(writeData).join(', ')}]`;
  if (typeof data !== 'object' || !data) return writeLiteral(data as TweakValue);
  const fields = Object.entries(data).filter(([, value]) => value !== undefined);
  return `{ ${fields.map(([key, value]) => `${writeKey(key)}: ${writeData(value)}`).join(', ')} }`;
}
