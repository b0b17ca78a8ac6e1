// The compiler takes seconds for each `get` on a path that may be many kinds of node, so these skip its types.
import type { NodePath } from '@babel/traverse';

const get = (path: unknown, key: string): unknown => (path as { get(key: string): unknown }).get(key);

/** The path under a key that holds one node. */
export const childAt = (path: NodePath, key: string): NodePath => get(path, key) as NodePath;

/** The paths under a key that holds a list. */
export const childrenAt = (path: NodePath, key: string): NodePath[] => get(path, key) as NodePath[];
