import type { Attribute, Tag } from './tag.js';

const words = (list: string): Set<string> => new Set(list.split(/\s+/));

const DRAWN =
  words(`a abbr address area article aside b bdi bdo big blockquote body br button canvas caption center
  cite code col colgroup data datalist dd del details dfn dialog div dl dt em embed fieldset figcaption figure font footer
  form h1 h2 h3 h4 h5 h6 header hgroup hr html i iframe img input ins kbd label legend li main map mark marquee math menu
  meter nav object ol optgroup option output p picture pre progress q rp rt ruby s samp search section select
  selectedcontent small span strong sub summary sup table tbody td textarea tfoot th thead time tr u ul var video wbr
  svg circle ellipse foreignObject g polygon polyline rect textPath tspan use`);

/** three.js, PixiJS and renderers for terminals and phones have these too. Some throw at an attribute with a dash. */
const SHARED = words('audio image line path text');
const ONLY_IN_DOM = /^(d|x1|x2|y1|y2|controls|href|text-?anchor)$/i;

/** What is never drawn, or stands for something else in a framework. */
export const UNDRAWN = words('base head link meta noscript script slot source style template title track');

const isInSvg = (tag: Tag | undefined): boolean => !!tag && (tag.name === 'svg' || isInSvg(tag.parent));

/** Whether a tag in lowercase is surely a DOM element, in a language that other renderers use too. */
export function isDomTag(name: string, attributes: Attribute[], parent: Tag | undefined): boolean {
  if (DRAWN.has(name)) return true;
  if (UNDRAWN.has(name)) return false;
  if (isInSvg(parent)) return true;
  return (
    SHARED.has(name) && (parent?.kind === 'element' || attributes.some((it) => ONLY_IN_DOM.test(it.name)))
  );
}

const GIVEN = /\b([A-Z]\w*)(?=(?:: [^=\n]+)? ?=(?![=>])((?:[^;{}<\n]|\n\s*(?=[?:|\s]))*))/g;

/** The variables that a file gives a value that may be the name of a DOM tag. Only the running page knows for sure. */
export function holdersOfDomTags(text: string): Set<string> {
  const holders = new Set<string>();
  for (const [, variable = '', value = ''] of text.matchAll(GIVEN))
    for (const [, name = '', end] of value.matchAll(/["'`](\w+)(["'`]|\$)/g))
      if (DRAWN.has(end === '$' ? `${name}1` : name)) holders.add(variable);
  return holders;
}
