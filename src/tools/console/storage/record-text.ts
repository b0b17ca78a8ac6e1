// A record of IndexedDB as JSON that a person can edit. What JSON cannot hold stands in it as a label.
import { messageOf } from '../../../base/errors.js';
import { summarize } from '../../../page/objects/summary.js';

const LABEL = /^‹#\d+ /;

function isJson(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
  if (typeof value === 'string') return !LABEL.test(value);
  if (value === null || typeof value === 'boolean' || Array.isArray(value)) return true;
  return typeof value === 'object' && Object.getPrototypeOf(value) === Object.prototype;
}

function labelled(record: unknown): { text: string; parts: Map<string, unknown> } {
  const parts = new Map<string, unknown>();
  const toJson = (value: unknown, around: unknown[]): unknown => {
    if (!isJson(value) || around.includes(value)) {
      const label = `‹#${parts.size + 1} ${summarize(value)}›`;
      parts.set(label, value);
      return label;
    }
    if (typeof value !== 'object' || !value) return value;
    const inner = (member: unknown): unknown => toJson(member, [...around, value]);
    return Array.isArray(value)
      ? Array.from(value, inner)
      : Object.fromEntries(Object.entries(value).map(([key, member]) => [key, inner(member)]));
  };
  return { text: JSON.stringify(toJson(record, [])), parts };
}

export const recordText = (record: unknown): string => labelled(record).text;

/** The record that `text` stands for, with the dates, files and the like of the `old` one where their labels are. */
export function recordFrom(text: string, old: unknown): unknown {
  const { parts } = labelled(old);
  const restore = (value: unknown): unknown => {
    if (typeof value === 'string' && LABEL.test(value)) {
      if (parts.has(value)) return parts.get(value);
      throw new Error(`${value} stands for a value that JSON cannot hold. Keep it as it was, or remove it.`);
    }
    if (typeof value !== 'object' || !value) return value;
    return Array.isArray(value)
      ? value.map(restore)
      : Object.fromEntries(Object.entries(value).map(([key, member]) => [key, restore(member)]));
  };
  return restore(parseJson(text));
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new Error(`This is not valid JSON: ${messageOf(cause)}`, { cause });
  }
}
