import { abortedWith } from './listen.js';
import { type Stage, stageHolder } from './stage.js';

/** Returns a function that gives one value for each mounted overlay, made on first use. */
export function perOverlay<Value>(create: (stage: Stage) => Value): () => Value | undefined {
  const values = new WeakMap<Stage, Value>();
  return () => {
    const stage = stageHolder().stage ?? stageHolder().create?.();
    if (stage && !values.has(stage)) values.set(stage, create(stage));
    return stage && values.get(stage);
  };
}

/** Returns a switch that shows or hides an element through `Stage.keep`. */
export function keepSwitch(stage: Stage, element: HTMLElement, level: number): (on: boolean) => void {
  let kept: AbortController | undefined;
  return (on) => {
    if (on && !kept) stage.keep(element, level, (kept = abortedWith(stage.signal)).signal);
    if (on) return;
    kept?.abort();
    kept = undefined;
  };
}
