// An edit's path says all that is needed to find its target again, in another build too:
//   Page edits/@media (min-width: 40rem)/.title (Card #1a2b3c4d)/color
//   Page edits/in <my-card>/<h2> header > h2 #1a2b/style/color
//   Page edits/<p> src∕Card.tsx:p-1k3x9af/class md:text-sm/font-size
//   Page edits/<p> src∕Card.tsx:p-1k3x9af/text/“Winter picks”
// It may come from a link, so its parts are compared with what the page has, and never used as selectors.
import { isWithin } from '../../../core/paths.js';
import { EDITS_GROUP } from '../group.js';
import type { ForcedState } from './facts.js';

/** An element, by its source mark, or else by the steps down to it and a digest of its page and its text. */
export type Address = { tag: string } & ({ key: string } | { steps: string[]; digest: string });

/** The component whose scoped styles a rule is in. See owners.ts. */
export interface Owner {
  name: string;
  digest: string;
}

interface InTree {
  /** The tag of the shadow host or frame that it is inside. */
  host: string | undefined;
}

export interface RuleTarget extends InTree {
  in: 'rule';
  conditions: string[];
  selector: string;
  owner: Owner | undefined;
  property: string;
}

interface OnElement extends InTree {
  element: Address;
}

export type UtilityTarget = OnElement & { property: string } & (
    { in: 'utility'; utility: string } | { in: 'new utility'; variants: ForcedState[] }
  );
export type InlineTarget = OnElement & { in: 'inline'; property: string };
export type TextTarget = OnElement & { in: 'text'; text: string };
export type StyleTarget = RuleTarget | UtilityTarget | InlineTarget;
export type Target = StyleTarget | TextTarget;

export const isEditPath = (path: string): boolean => isWithin(path, EDITS_GROUP);

const writeAddress = (address: Address): string =>
  'key' in address
    ? `<${address.tag}> ${address.key}`
    : `<${address.tag}> ${address.steps.join(' > ')} #${address.digest}`;

function readAddress(text: string): Address | undefined {
  const [, tag, key, steps = '', digest = ''] = /^<([^\s>]+)> (?:(\S+)|(.+) #(\w+))$/.exec(text) ?? [];
  if (!tag) return undefined;
  return key ? { tag, key } : { tag, steps: steps.split(' > '), digest };
}

function segmentsOf(target: Target): string[] {
  if (target.in === 'rule') {
    const { conditions, selector, owner, property } = target;
    const scope = owner ? ` (${`${owner.name} #${owner.digest}`.trim()})` : '';
    return [...conditions, selector + scope, property];
  }
  const element = writeAddress(target.element);
  if (target.in === 'text') return [element, 'text', `“${target.text}”`];
  if (target.in === 'inline') return [element, 'style', target.property];
  const what = target.in === 'utility' ? ['class', target.utility] : ['new class', ...target.variants];
  return [element, what.join(' '), target.property];
}

export function pathOf(target: Target): string {
  const segments = [...(target.host ? [`in <${target.host}>`] : []), ...segmentsOf(target)];
  return [EDITS_GROUP, ...segments.map((segment) => segment.replaceAll('/', '∕'))].join('/');
}

export function readPath(path: string): Target | undefined {
  const [group, ...segments] = path.split('/').map((segment) => segment.replaceAll('∕', '/'));
  const host = /^in <([^\s>]+)>$/.exec(segments[0] ?? '')?.[1];
  const [property, what = '', ...outer] = segments.slice(host ? 1 : 0).reverse();
  if (group !== EDITS_GROUP || !property || !what || what.startsWith('<')) return undefined;
  if (outer.every((segment) => segment.startsWith('@'))) {
    const [, selector = what, name = '', digest] = /^(.+) \((?:([^()]+) )?#(\w{8})\)$/.exec(what) ?? [];
    const owner = digest ? { name, digest } : undefined;
    return { in: 'rule', host, conditions: outer.reverse(), selector, owner, property };
  }
  const element = outer.length === 1 ? readAddress(outer.join()) : undefined;
  if (!element) return undefined;
  if (what === 'text') return { in: 'text', host, element, text: property.slice(1, -1) };
  if (what === 'style') return { in: 'inline', host, element, property };
  if (/^class \S+$/.test(what)) return { in: 'utility', host, element, utility: what.slice(6), property };
  if (!/^new class( (hover|focus|active))*$/.test(what)) return undefined;
  return { in: 'new utility', host, element, variants: what.split(' ').slice(2) as ForcedState[], property };
}

/** What a target is called, without the digests. */
export function labelOfTarget(target: Target): string {
  if (target.in === 'rule') {
    const { conditions, selector, owner } = target;
    return [...conditions, selector, ...(owner?.name ? [`in ${owner.name}`] : [])].join(' ');
  }
  const { element } = target;
  const name =
    'key' in element
      ? `${element.tag} in ${element.key.replace(/^.*\/|:.*$/g, '')}`
      : element.steps.slice(-2).join(' > ');
  return target.in === 'utility' ? `${target.utility} on ${name}` : name;
}
