// A rule is an edit: `Network rules/GET ∕api∕items` with the value `delay 2000`. Both are stored and shared formats.
import { RULES_GROUP } from './group.js';

export const OFFLINE_PATH = `${RULES_GROUP}/Offline`;
/** The value of a rule that does nothing. */
export const PASS = 'pass';
export const LONGEST_DELAY_MS = 600_000;

/** The requests that a rule is for. The method may be `ANY`, and a `*` in the address stands for any text. */
export interface Target {
  method: string;
  address: string;
}

export interface Answer {
  verb: 'answer';
  status: number;
  type: string;
  body: string;
}

export type Effect = { verb: 'delay'; ms: number } | { verb: 'fail' } | Answer;

export const rulePath = ({ method, address }: Target): string =>
  `${RULES_GROUP}/${method} ${address.replaceAll('/', '∕')}`;

export function readTarget(path: string): Target | undefined {
  const [, method, address] = /^([A-Z-]+) ([^\s/]+)$/.exec(path.slice(RULES_GROUP.length + 1)) ?? [];
  return method && address ? { method, address: address.replaceAll('∕', '/') } : undefined;
}

export function writeEffect(effect: Effect): string {
  if (effect.verb === 'fail') return 'fail';
  if (effect.verb === 'delay') return `delay ${effect.ms}`;
  return `answer ${effect.status} ${effect.type}${effect.body && ` ${effect.body}`}`;
}

export function readEffect(value: unknown): Effect | undefined {
  if (typeof value !== 'string') return undefined;
  if (value === 'fail') return { verb: 'fail' };
  const ms = Number(/^delay (\d+)$/.exec(value)?.[1]);
  if (ms <= LONGEST_DELAY_MS) return { verb: 'delay', ms };
  const [, status, type, body = ''] =
    /^answer ([2-5]\d\d) ([\w.+-]+\/[\w.+-]+)(?: (.*))?$/s.exec(value) ?? [];
  return type ? { verb: 'answer', status: Number(status), type, body } : undefined;
}

export const EXPECTED_EFFECT = 'a rule, such as “delay 2000”, “fail” or “answer 500 application/json {}”';

/** Whether text fits a pattern in which `*` stands for any text. */
function fits(text: string, pattern: string): boolean {
  const [first = '', ...rest] = pattern.split('*');
  const last = rest.pop();
  if (last === undefined) return text === first;
  if (!text.startsWith(first)) return false;
  let at = first.length;
  for (const part of rest) {
    const found = text.indexOf(part, at);
    if (found < 0) return false;
    at = found + part.length;
  }
  return text.length - last.length >= at && text.endsWith(last);
}

/** An address with no origin is the page's own, and one with no query is for every query. */
export function isFor(
  { method, address }: Target,
  request: { method: string; url: URL },
  origin: string,
): boolean {
  const { url } = request;
  const rest = url.pathname + (address.includes('?') ? url.search : '');
  if (method !== 'ANY' && method !== request.method.toUpperCase()) return false;
  return address.startsWith('/')
    ? url.origin === origin && fits(rest, address)
    : fits(url.origin + rest, address);
}

const RUNS = /html|svg|script|x-component/i;
const SCRIPT = /<(script|iframe|object|embed)|<[a-z][^<]{0,2000}[\s/"']on[a-z]+\s*=|javascript:/i;

const unescaped = (json: string): string =>
  json
    .replace(/\\u([\da-f]{4})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/\\[nrtf]/g, ' ');

/** Why a rule from a link, a set, a file or Remote is refused, if it is. An app may put a reply in its page. */
export function ruleProblem(path: string, value: unknown): string | undefined {
  if (path === OFFLINE_PATH)
    return /^(true|false)$/.test(String(value)) ? undefined : 'Offline is true or false';
  if (!readTarget(path)) return 'it names no method and address';
  const effect = readEffect(value);
  if (!effect) return value === PASS ? undefined : `it is not ${EXPECTED_EFFECT}`;
  return effect.verb === 'answer' &&
    effect.body &&
    (RUNS.test(effect.type) || SCRIPT.test(unescaped(effect.body)))
    ? 'an answer that holds a page or a script can only be made on the device itself'
    : undefined;
}
