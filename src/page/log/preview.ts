import { attempt } from '../../base/errors.js';
import { type Member, membersOf } from '../objects/members.js';
import { asCollection, classesOf, isObject, ownValue } from '../objects/reflect.js';
import { summarize } from '../objects/summary.js';
import { isSecret, MASK } from './secret.js';
import { MOST_KEPT } from './snapshot.js';

const MOST_CAUSES = 5;

const isList = (value: object): boolean => asCollection(value)?.kind === 'list';

/** The first members of a value, without those that only the object view lists. */
export function firstMembers(value: object): Member[] {
  let members = membersOf(value).filter(({ minor }) => !minor);
  const isLong = (asCollection(value)?.size ?? 0) > MOST_KEPT;
  while (isLong && members[0]?.page && members[0].id.includes('+')) members = members[0].page();
  return members;
}

/** An object and its first members, in one line. Like `summarize`, it runs none of the object's code. */
export function preview(value: unknown, depth: number, most: number): string {
  if (isSecret(value)) return MASK;
  const summary = summarize(value);
  if (!depth || !isObject(value)) return summary;
  const contents = (): string | undefined => {
    const collection = asCollection(value);
    const isInstance = summary === classesOf(value)[0] && !(Symbol.toStringTag in value);
    if (!collection && !isInstance && summary !== '{…}') return undefined;
    const members = firstMembers(value);
    const hasMore = (collection?.size ?? members.length) > most;
    const isBare = !!collection && collection.kind !== 'map';
    const shown = members
      .slice(0, most)
      .map((member) => (isBare ? '' : `${member.name}: `) + previewMember(member, depth - 1, most));
    const text = [...shown, ...(hasMore ? ['…'] : [])].join(', ');
    if (isList(value)) return `${collection && hasMore ? `(${collection.size}) ` : ''}[${text}]`;
    return summary === '{…}' ? `{${text}}` : `${summary} {${text}}`;
  };
  return attempt(contents) ?? summary;
}

export const previewMember = ({ held }: Member, depth: number, most: number): string =>
  held ? preview(held.value, depth, most) : '(…)';

/** What an error was caused by, the nearest first. For an `AggregateError` these are the errors that it holds. */
export function causesOf(error: unknown): unknown[] {
  const causes = new Set([error]);
  for (const known of causes) {
    if (causes.size > MOST_CAUSES || !isObject(known) || !attempt(() => classesOf(known).includes('Error')))
      continue;
    const [cause, errors] = [ownValue(known, 'cause'), ownValue(known, 'errors')];
    if (cause !== undefined) causes.add(cause);
    if (Array.isArray(errors)) for (const { held } of firstMembers(errors)) if (held) causes.add(held.value);
  }
  return [...causes].slice(1, MOST_CAUSES + 1);
}
