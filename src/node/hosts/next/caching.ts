import type { AsyncLocalStorage } from 'node:async_hooks';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const WORK_UNIT = 'next/dist/server/app-render/work-unit-async-storage.external.js';
type WorkUnit = { workUnitAsyncStorage: AsyncLocalStorage<{ type: string }> };

/**
 * Returns a function that says whether the running code is inside `'use cache'` or `unstable_cache`. Next.js has no
 * public way to ask. If a version has moved this, all code counts as cached, so that no browser gets another's value.
 */
export function cachingCheck(root: string): () => boolean {
  let storage: WorkUnit['workUnitAsyncStorage'] | undefined;
  return () => {
    try {
      storage ??= (createRequire(join(root, 'package.json'))(WORK_UNIT) as WorkUnit).workUnitAsyncStorage;
      return !!storage.getStore()?.type.endsWith('cache');
    } catch {
      return true;
    }
  };
}
