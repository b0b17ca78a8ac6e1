// React 18 and 19, read from the fibers that React leaves on its containers. That needs no hook installed
// before React loads, and leaves the one of React DevTools alone.
import { identityOf } from '../../../base/identity.js';
import { type Fields, type FrameworkReader, readTree, type Visit } from './reader.js';

interface Named {
  displayName?: string;
  name?: string;
  render?: Named;
  _context?: Named;
}

interface Hook {
  memoizedState: unknown;
  queue: { lastRenderedReducer?: unknown; getSnapshot?: unknown } | null;
  next: Hook | null;
}

interface Fiber {
  tag: number;
  type: Named | null;
  elementType: Named | null;
  stateNode: unknown;
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  alternate: Fiber | null;
  memoizedProps: Fields | null;
  memoizedState: unknown;
}

// React's work tags.
const [FUNCTION, CLASS, PORTAL, CONSUMER, PROVIDER, FORWARD_REF, SUSPENSE, MEMO, SIMPLE_MEMO] = [
  0, 1, 4, 9, 10, 11, 13, 14, 15,
];
const HOISTED = 26;
const ELEMENTS = [5, HOISTED, 27];
const WITH_HOOKS = [FUNCTION, FORWARD_REF, SIMPLE_MEMO];

function nameOf(fiber: Fiber): string | undefined {
  const { tag, type, elementType } = fiber;
  if (tag === PORTAL) return 'Portal';
  if (tag === SUSPENSE) return 'Suspense';
  if (tag === PROVIDER || tag === CONSUMER) {
    return `${(type?._context ?? type)?.displayName ?? 'Context'}.${tag === PROVIDER ? 'Provider' : 'Consumer'}`;
  }
  if (tag !== CLASS && !WITH_HOOKS.includes(tag)) return undefined;
  // memo() with a comparison, or around a forwardRef(), is a fiber of its own, which only lends its name.
  const wrapper = fiber.return?.tag === MEMO ? fiber.return.type : elementType;
  const inner = type?.render && tag === FORWARD_REF ? type.render : type;
  return wrapper?.displayName || type?.displayName || inner?.displayName || inner?.name || 'Anonymous';
}

function stateOf({ tag, memoizedState }: Fiber): Fields {
  if (tag === CLASS) return { ...(memoizedState as Fields | null) };
  const values: unknown[] = [];
  for (let hook = WITH_HOOKS.includes(tag) ? (memoizedState as Hook | null) : null; hook; hook = hook.next) {
    if (hook.queue?.lastRenderedReducer || hook.queue?.getSnapshot) values.push(hook.memoizedState);
  }
  return Object.fromEntries(values.map((value, index) => [`State ${index + 1}`, value]));
}

// React swaps between two fibers for each component. Whichever is seen first stands for both.
const firstSeen = new WeakMap<Fiber, number>();

function idOf(fiber: Fiber): number {
  const id = firstSeen.get(fiber) ?? (fiber.alternate && firstSeen.get(fiber.alternate)) ?? identityOf(fiber);
  firstSeen.set(fiber, id);
  return id;
}

function visit(fiber: Fiber): Visit<Fiber> {
  const children: Fiber[] = [];
  for (let child = fiber.child; child; child = child.sibling) children.push(child);
  if (ELEMENTS.includes(fiber.tag))
    return {
      element: (fiber.stateNode as Element | null) ?? undefined,
      children,
      isHoisted: fiber.tag === HOISTED,
    };
  const name = nameOf(fiber);
  if (!name) return { children };
  // A portal's props are its children.
  const props = (): Fields => (fiber.tag === PORTAL ? {} : { ...fiber.memoizedProps });
  return {
    children,
    isPortal: fiber.tag === PORTAL,
    component: { id: idOf(fiber), name, framework: 'react', props, state: () => stateOf(fiber) },
  };
}

export const react: FrameworkReader = {
  name: 'React',
  read(node, claim) {
    const key = Object.keys(node).find((name) => name.startsWith('__reactContainer$'));
    const root = key && (Reflect.get(node, key) as Fiber | null);
    return root ? readTree((root.stateNode as { current: Fiber }).current, node, visit, claim) : undefined;
  },
};
