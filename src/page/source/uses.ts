// What React, Vue and Svelte know in development about where a component is used. Components get no mark, since that
// would change their props. The dev server finds the tag from these clues.
import { attempt } from '../../base/errors.js';
import { parentElementOf } from '../page-tree.js';

/** One use of a component. */
export interface Use {
  /** What its tag may be called. */
  names: string[];
  /** The frame of a stack that made it. After a hot update, only its file is sure. */
  frame?: string;
  /** The file that its tag is in, as the framework spells it. */
  file?: string;
  line?: number;
  /** The file that defines it. */
  ownFile?: string;
  /** Its props that are short texts. */
  props?: Record<string, string>;
}

/** The components between an element and the one that it is rendered in, nearest first. */
interface Between {
  uses: Use[];
  next?: Element;
}

const LONGEST_PROP = 2000;

const textsIn = (props: unknown): Record<string, string> =>
  Object.fromEntries(
    Object.entries(props ?? {}).filter(
      ([, value]) => typeof value === 'string' && value.length < LONGEST_PROP,
    ),
  );

const given = (...names: unknown[]): string[] =>
  names.filter((name): name is string => !!name && typeof name === 'string');

interface Named {
  displayName?: string;
  name?: string;
  render?: Named;
  type?: Named;
}

interface Fiber {
  type: Named | string | null;
  return: Fiber | null;
  stateNode: unknown;
  memoizedProps: unknown;
  _debugStack?: Error | null;
  _debugSource?: { fileName: string; lineNumber: number } | null;
  /** The server components that rendered it, outermost first. */
  _debugInfo?: { name?: string; props?: unknown; debugStack?: Error | null }[] | null;
}

/** The first frame is React's own. */
const callerIn = (error?: Error | null): string | undefined =>
  error?.stack?.match(/^.*:\d+:\d+\)?$/gm)?.[1]?.trim();

function inReact(element: Element): Between | undefined {
  const key = Object.keys(element).find((name) => name.startsWith('__reactFiber$'));
  if (!key) return undefined;
  const uses: Use[] = [];
  for (let fiber = Reflect.get(element, key) as Fiber | null; fiber; fiber = fiber.return) {
    const { type, stateNode, _debugSource: source } = fiber;
    if (typeof type === 'string') {
      if (stateNode !== element) return { uses, next: stateNode as Element };
    } else if (type) {
      const inner = type.render ?? type.type?.render ?? type.type;
      const names = given(type.displayName, type.name, inner?.displayName, inner?.name);
      const [frame, props] = [callerIn(fiber._debugStack), textsIn(fiber.memoizedProps)];
      uses.push({ names, frame, file: source?.fileName, line: source?.lineNumber, props });
    }
    for (const { name, props, debugStack } of [...(fiber._debugInfo ?? [])].reverse())
      if (name) uses.push({ names: [name], frame: callerIn(debugStack), props: textsIn(props) });
  }
  return { uses };
}

/** The links of an element's chain that the element around it does not share. */
function ownLinks<Link extends { parent?: Link | null }>(
  element: Element,
  first: (of: Element) => Link | undefined,
): Link[] {
  const chainOf = (link?: Link | null): Link[] => (link ? [link, ...chainOf(link.parent)] : []);
  const own = chainOf(first(element));
  let around = parentElementOf(element);
  while (own.length && around && !first(around)) around = parentElementOf(around);
  const shared = new Set(chainOf(around && first(around)));
  return own.filter((link) => !shared.has(link));
}

interface Instance {
  parent: Instance | null;
  type: { name?: string; __name?: string; __file?: string };
  vnode: { props: unknown; ctx?: Instance | null };
}

const inVue = (element: Element): Use[] =>
  ownLinks(element, (of) => Reflect.get(of, '__vueParentComponent') as Instance | undefined).map(
    ({ type, vnode }) => ({
      names: given(type.name, type.__name, type.__file?.match(/([^/\\]+)\.\w+$/)?.[1]),
      file: vnode.ctx?.type.__file,
      ownFile: type.__file,
      props: textsIn(vnode.props),
    }),
  );

interface Block {
  parent?: Block | null;
  file: string;
  line: number;
  componentTag?: string;
}

const inSvelte = (element: Element): Use[] =>
  ownLinks(
    element,
    (of) => (Reflect.get(of, '__svelte_meta') as { parent?: Block } | undefined)?.parent,
  ).flatMap(({ componentTag, file, line }) => (componentTag ? { names: [componentTag], file, line } : []));

/** These are internals, so a framework that changes them gives no clue, and no error. */
export function usesAround(element: Element): Between {
  const { uses = [], next = parentElementOf(element) } =
    attempt((): Between => inReact(element) ?? { uses: [...inVue(element), ...inSvelte(element)] }) ?? {};
  const isApps = ({ frame, file = frame, ownFile }: Use): boolean =>
    [file, ownFile].some((name) => name && !name.includes('node_modules'));
  return { uses: uses.filter(isApps), next };
}
