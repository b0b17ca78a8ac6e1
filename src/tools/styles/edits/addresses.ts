// Names an element so that it can be found again: by its source mark, or else by the way down to it.
import type { Tree } from '../../../page/cascade/probe.js';
import { keyOf, selectorOfKey } from '../../../page/source/marks.js';
import { digestOf } from './digest.js';
import { collapse, originalText } from './edited-text.js';
import type { Address } from './paths.js';
import { plainClass } from './plain-names.js';
import { treeOf } from './trees.js';
import { looksLikeUtility } from './utilities.js';

/** An id that `useId` or the like has made differs from load to load. */
const WRITTEN_ID = /^(?!(radix|headlessui|reka|mui|v|react-aria|base-ui)-)(?!.*(\d{3}|_[rR]_))[a-z_][\w-]*$/i;
const STATE = /^(is-|has-|(active|open|selected|current|dark|light)$)/;

/** Its tag, and the first class that neither a tool has made nor a save may change. */
function kindOf(element: Element): string {
  const names = [...element.classList];
  const own = names.some((name) => name.startsWith('sc-')) ? [] : names.map(plainClass);
  const name = own.find((one) => one && /^[\w-]+$/.test(one) && !STATE.test(one) && !looksLikeUtility(one));
  return element.localName + (name ? `.${name}` : '');
}

function childrenLike(parent: Element | Tree, kind: string): Element[] {
  const [tag] = kind.split('.');
  const like = [];
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling)
    if (child.localName === tag && kindOf(child) === kind) like.push(child);
  return like;
}

function stepsTo(element: Element): string[] {
  const tree = treeOf(element);
  const id = element.getAttribute('id') ?? '';
  if (WRITTEN_ID.test(id) && tree.getElementById(id) === element) return [`#${id}`];
  if (/^(html|body)$/.test(element.localName)) return [element.localName];
  const { parentElement } = element;
  const kind = kindOf(element);
  const index = childrenLike(parentElement ?? tree, kind).indexOf(element);
  return [...(parentElement ? stepsTo(parentElement) : []), index > 0 ? `${kind}:${index + 1}` : kind];
}

/** @param isLoose Whether to leave out which of its like each element is. */
function follow(steps: string[], tree: Tree, isLoose: boolean): Element[] {
  const down = (parents: (Element | Tree)[], step: string): Element[] => {
    if (step.startsWith('#')) return [tree.getElementById(step.slice(1)) ?? []].flat();
    if (step === 'html' || step === 'body') return [tree.querySelector(step) ?? []].flat();
    const [, kind = '', position = 1] = /^(.*?)(?::(\d+))?$/.exec(step) ?? [];
    const like = parents.flatMap((parent) => childrenLike(parent, kind));
    return isLoose ? like : like.slice(Number(position) - 1, Number(position));
  };
  const [first = '', ...rest] = steps;
  return rest.reduce(down, down([tree], first));
}

function textDigest(element: Element): string {
  const walker = element.ownerDocument.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  let text = '';
  while (text.length < 40 && walker.nextNode()) text += collapse(originalText(walker.currentNode as Text));
  return digestOf(text.slice(0, 40));
}

const pageDigest = (): string =>
  digestOf(location.pathname.replace(/\/(index\.html)?$/, '') + (/^#\/[^?]+/.exec(location.hash) ?? ''));

export function addressOf(element: Element): Address {
  const [tag, key] = [element.localName, keyOf(element)];
  return key ? { tag, key } : { tag, steps: stepsTo(element), digest: pageDigest() + textDigest(element) };
}

/** Tells one element from the others that are written at its place, also after a reload. */
export const whereIs = (element: Element): string => [pageDigest(), ...stepsTo(element)].join(' ');

/** The element of a tree that `whereIs` spoke of, if this is the same page. */
export function elementWhere(where: string, tree: Tree): Element | undefined {
  const [page, ...steps] = where.split(' ');
  return page === pageDigest() ? follow(steps, tree, false)[0] : undefined;
}

export function elementsAt(address: Address, tree: Tree): Element[] {
  const hasTag = ({ localName }: Element): boolean => localName === address.tag;
  if ('key' in address) return [...tree.querySelectorAll(selectorOfKey(address.key))].filter(hasTag);
  const { steps, digest } = address;
  const hasText = (element: Element): boolean => digest.endsWith(textDigest(element));
  const placed = follow(steps, tree, false).filter(hasTag);
  if (placed.some(hasText)) return placed;
  // It may have moved in a list.
  const moved = follow(steps, tree, true).filter((element) => hasTag(element) && hasText(element));
  if (moved.length === 1) return moved;
  // On another page, the same way leads to another element. A shadow root's content is the same on all.
  return tree.ownerDocument || digest.startsWith(pageDigest()) ? placed : [];
}

function positionOf(element: Element): string {
  const { parentElement } = element;
  if (element === element.ownerDocument.documentElement) return ':root';
  let position = 1;
  for (let at = element.previousElementSibling; at; at = at.previousElementSibling) position++;
  return `${parentElement ? positionOf(parentElement) : ':host'} > :nth-child(${position})`;
}

/** A weightless selector for the elements at an address. They get no attribute, which hydration would complain of. */
export function selectorFor(address: Address, element: Element): string {
  return `:where(${'key' in address ? selectorOfKey(address.key) : positionOf(element)})`;
}
