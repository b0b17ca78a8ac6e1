import { nextTask } from './next-task.js';

/** Resolves once the next frame has been painted. A hidden page has none. */
export const afterPaint = (): Promise<void> => new Promise(requestAnimationFrame).then(nextTask);
