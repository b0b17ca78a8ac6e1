// The way between the rule form and the store.
import { withCommas } from '../../../base/counted.js';
import { type Edit, getStore } from '../../../core/store.js';
import { isRulePath } from '../../../page/network/group.js';
import {
  type Effect,
  LONGEST_DELAY_MS,
  readEffect,
  readTarget,
  rulePath,
  type Target,
  writeEffect,
} from '../../../page/network/rules.js';
import { asStored, spreadOut } from '../storage/layout.js';
import { attempt } from '../../../base/errors.js';
import { type Exchange, headerOf } from './exchange.js';
import { timeText } from './words.js';

/** What the form holds, as it was typed. `path` is that of the rule that it replaces. */
export interface Draft extends Target {
  path?: string;
  verb: Effect['verb'];
  ms: string;
  status: string;
  type: string;
  body: string;
}

export interface Rule {
  path: string;
  target: Target;
  effect: Effect;
}

const BLANK = { verb: 'delay', ms: '2000', status: '200', type: 'application/json', body: '' } as const;

/** The rules that are in force. */
export function listRules(): Rule[] {
  const store = getStore();
  return [...(store.triedOn ?? store.edits).values.keys()].filter(isRulePath).flatMap((path) => {
    const [target, effect] = [readTarget(path), readEffect(store.editAt(path))];
    return target && effect ? [{ path, target, effect }] : [];
  });
}

export function effectText(effect: Effect): string {
  if (effect.verb === 'fail') return 'Fails';
  return effect.verb === 'delay' ? `Waits ${timeText(effect.ms)}` : `Answers ${effect.status}`;
}

export function draftOfRule({ path, target, effect }: Rule): Draft {
  const typed = Object.entries(effect).map(([name, value]) => [name, spreadOut(String(value))]);
  return { ...BLANK, ...target, ...(Object.fromEntries(typed) as Partial<Draft>), path };
}

/** A rule for requests like this one, or the one that there is. Its answer starts as the real reply. */
export function draftFor({ method, url, status, reply, replyHeaders }: Exchange, origin: string): Draft {
  const { origin: own, pathname } = new URL(url);
  const target = { method: method.toUpperCase(), address: (own === origin ? '' : own) + pathname };
  const type = /^[\w.+-]+\/[\w.+-]+/.exec(headerOf(replyHeaders, 'content-type'))?.[0] ?? BLANK.type;
  const real = {
    ...BLANK,
    ...target,
    status: String(status ?? 200),
    type,
    body: spreadOut(reply?.text ?? ''),
  };
  const known = listRules().find(({ path }) => path === rulePath(target));
  if (known?.effect.verb === 'answer') return draftOfRule(known);
  return known ? { ...real, path: known.path, verb: known.effect.verb, ms: draftOfRule(known).ms } : real;
}

function effectOf({ verb, ms, status, type, body }: Draft): Effect {
  if (verb === 'fail') return { verb };
  if (verb === 'delay') {
    if (/^\d+$/.test(ms.trim()) && Number(ms) <= LONGEST_DELAY_MS) return { verb, ms: Number(ms) };
    throw new Error(`The delay is a whole number of milliseconds, up to ${withCommas(LONGEST_DELAY_MS)}.`);
  }
  if (!/^[2-5]\d\d$/.test(status.trim())) throw new Error('The status is a number from 200 to 599.');
  // JSON goes into one line. A broken reply is a state to design for too, so that stays as it was typed.
  const stored = type.includes('json') ? (attempt(() => asStored(body, '{"a":1}')) ?? body) : body;
  const effect = { verb, status: Number(status), type: type.trim(), body: stored };
  if (/\s/.test(effect.type) || !readEffect(writeEffect(effect)))
    throw new Error('The content type is one such as application/json.');
  return effect;
}

/** Throws the reason if the draft is no rule. */
export function editsFor(draft: Draft): Edit[] {
  const [method, address] = [draft.method.trim().toUpperCase(), draft.address.trim()];
  if (!/^[A-Z-]+$/.test(method)) throw new Error('The method is one word, such as GET, or ANY for all.');
  if (!/^(\/|\*|https?:\/\/)/.test(address))
    throw new Error('The address starts with /, with http or with *.');
  // As the browser writes it in a request.
  const path = rulePath({
    method,
    address: address.replace(/[^!-~]+/g, encodeURI).replace(/^https?:\/\/[^/*]+$/, '$&/'),
  });
  const value = writeEffect(effectOf(draft));
  return [...(draft.path && draft.path !== path ? [[draft.path, undefined] as const] : []), [path, value]];
}
