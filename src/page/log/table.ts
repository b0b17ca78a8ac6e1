import { attempt } from '../../base/errors.js';
import { asCollection, isObject } from '../objects/reflect.js';
import { firstMembers, previewMember } from './preview.js';
import { isSecret } from './secret.js';
import { MOST_KEPT } from './snapshot.js';

const MOST_COLUMNS = 20;
const VALUE = 'Value';

/** The cells that `console.table` shows, the headings first. Nothing, for data that makes no table. */
export function tableOf(data: unknown, wanted: unknown): string[][] | undefined {
  if (!isObject(data) || isSecret(data)) return undefined;
  return attempt(() => {
    const members = firstMembers(data);
    const rows = members.slice(0, MOST_KEPT).map((row) => {
      const value = row.held?.value;
      const inner = typeof value === 'object' && value && !isSecret(value) ? firstMembers(value) : [];
      const cells = inner.length ? inner : [{ ...row, name: VALUE }];
      return { index: row.name, cells: new Map(cells.map((cell) => [cell.name, previewMember(cell, 0, 0)])) };
    });
    if (!rows.length) return undefined;
    const found = Array.isArray(wanted)
      ? wanted.filter((name) => !isObject(name)).map(String)
      : rows.flatMap(({ cells }) => [...cells.keys()]);
    const columns = [...new Set(found)].slice(0, MOST_COLUMNS);
    const hasMore = (asCollection(data)?.size ?? members.length) > MOST_KEPT;
    return [
      ['(index)', ...columns],
      ...rows.map(({ index, cells }) => [index, ...columns.map((name) => cells.get(name) ?? '')]),
      ...(hasMore ? [['…']] : []),
    ];
  });
}
