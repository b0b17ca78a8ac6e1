// Vue 3, read from the virtual node that it leaves on its containers, in production builds too.
import { identityOf } from '../../../base/identity.js';
import { isElement } from '../../../page/page-tree.js';
import { type Fields, type FrameworkReader, readTree, type Visit } from './reader.js';

interface Definition {
  name?: string;
  displayName?: string;
  __name?: string;
  __file?: string;
  components?: Record<string, Definition>;
}

interface Instance {
  type: Definition;
  parent: Instance | null;
  appContext: Pick<Definition, 'components'>;
  subTree: VNode | null;
  props: Fields;
  data: Fields;
  setupState: Fields;
}

interface VNode {
  type: unknown;
  props: Fields | null;
  el: Node | null;
  component: Instance | null;
  suspense: { activeBranch: VNode | null } | null;
  children: unknown;
}

function nameOf({ type, parent, appContext }: Instance): string {
  const registered = Object.entries({ ...appContext.components, ...parent?.type.components });
  return (
    type.displayName ||
    type.name ||
    type.__name ||
    type.__file?.match(/([^/\\]+)\.\w+$/)?.[1] ||
    registered.find(([, definition]) => definition === type)?.[0] ||
    (parent ? 'Anonymous' : 'App')
  );
}

function stateOf({ data, setupState }: Instance): Fields {
  // `<script setup>` also exposes its functions and imported components.
  const isState = ([, value]: [string, unknown]): boolean =>
    typeof value !== 'function' &&
    !(value && typeof value === 'object' && ('render' in value || 'setup' in value));
  return Object.fromEntries(Object.entries({ ...data, ...setupState }).filter(isState));
}

const isVNode = (value: unknown): value is VNode => !!(value as { __v_isVNode?: true } | null)?.__v_isVNode;

function visit({ type, props, el, component: instance, suspense, children }: VNode): Visit<VNode> {
  if (!instance) {
    const element = typeof type === 'string' && isElement(el) ? el : undefined;
    // Vue takes a bare `disabled` attribute for true.
    const isPortal =
      (type as { __isTeleport?: true }).__isTeleport && !props?.disabled && props?.disabled !== '';
    return {
      element,
      isPortal,
      children: [suspense ? suspense.activeBranch : children].flat().filter(isVNode),
    };
  }
  const write = (section: 'props' | 'state', key: string, value: unknown): void => {
    const holder =
      section === 'props' ? instance.props : key in instance.setupState ? instance.setupState : instance.data;
    holder[key] = value;
  };
  return {
    children: [instance.subTree].filter(isVNode),
    component: {
      id: identityOf(instance),
      name: nameOf(instance),
      framework: 'vue',
      props: () => ({ ...instance.props }),
      state: () => stateOf(instance),
      write,
    },
  };
}

export const vue: FrameworkReader = {
  name: 'Vue',
  read(node, claim) {
    const root = (node as { _vnode?: unknown })._vnode;
    return isVNode(root) ? readTree(root, node, visit, claim) : undefined;
  },
};
