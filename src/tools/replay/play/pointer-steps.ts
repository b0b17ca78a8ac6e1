import { realNow } from '../../../base/real-time.js';
import { nameOf } from '../../../page/element-name.js';
import { nextTask } from '../../../page/next-task.js';
import type { ClickStep, DragStep, HoverStep, ScrollStep, Selector } from '../flow.js';
import { isShown } from '../selectors/query.js';
import { type Aim, aimAt, aimFor, type Offset, pointIn } from './aim.js';
import type { StepContext } from './context.js';
import { pathUp } from './events.js';
import { hover, Press } from './press.js';
import { missingWindow, reach, type Where, windowFor } from './reach.js';
import { nextFrame, sleep, until } from './waiting.js';

/** A drag is played at its recorded speed, up to this long. Its speed decides how far a thing is flung. */
const LONGEST_DRAG_MS = 5000;

function aimedAt(
  selectors: Selector[],
  where: Where,
  offset: Offset,
  context: StepContext,
  presses = true,
): Promise<Aim> {
  return reach(selectors, where, context, (element) => {
    if (presses && element.matches(':disabled')) return 'disabled';
    if (!isShown(element))
      return { target: element, point: pointIn(pathUp(element).find(isShown) ?? element) };
    const aim = aimFor(element, offset);
    return 'target' in aim ? aim : aim.cover ? `${nameOf(aim.cover)} covers it` : 'off the screen';
  });
}

/** A press never outlasts its step, however that ends. */
async function during(press: Press, work: () => Promise<unknown>): Promise<void> {
  try {
    await work();
    press.release();
  } finally {
    press.cancel();
  }
}

export async function playClick(step: ClickStep, context: StepContext): Promise<void> {
  const { type, selectors, deviceType, button, duration } = step;
  const aim = await aimedAt(selectors, step, step, context);
  context.acting();
  const click = (at: Aim, count: number): Promise<void> =>
    during(new Press(at, { ...context.held, deviceType, button, count }), () =>
      duration ? sleep(duration, context.signal) : nextTask(),
    );
  await click(aim, 1);
  if (type === 'click') return;
  await nextTask();
  await click(aim.target.isConnected ? aim : aimAt(aim.point), 2);
}

export async function playHover(step: HoverStep, context: StepContext): Promise<void> {
  const aim = await aimedAt(step.selectors, step, {}, context, false);
  context.acting();
  hover(aim, context.held);
}

export async function playDrag(step: DragStep, context: StepContext): Promise<void> {
  const { selectors, path, drop, deviceType } = step.parameters;
  const { signal } = context;
  const aim = await aimedAt(selectors, step, step.parameters, context);
  context.acting();
  const press = new Press(aim, { ...context.held, deviceType });
  await during(press, async () => {
    await nextFrame(signal);
    if (drop) {
      if (!press.carry()) throw new Error(`${nameOf(aim.target)} cannot be dragged.`);
      await nextFrame(signal);
      const { point } = await aimedAt(drop.selectors, step, drop, context, false);
      // Sortable lists decide at the second `dragover`.
      for (let times = 0; times < 2; times++) await (press.move(point), nextFrame(signal));
      return;
    }
    const [start, pace] = [realNow(), Math.min(1, LONGEST_DRAG_MS / (path.at(-1)?.[2] || 1))];
    for (const [x, y, time] of path) {
      const early = time * pace - (realNow() - start);
      await (early > 4 ? sleep(early, signal) : nextTask());
      signal.throwIfAborted();
      press.move({ x: aim.point.x + x, y: aim.point.y + y });
    }
    await nextFrame(signal);
  });
}

export async function playScroll(step: ScrollStep, context: StepContext): Promise<void> {
  const { selectors, x = 0, y = 0 } = step;
  const { timeout, signal } = context;
  const found = selectors
    ? (await reach(selectors, step, context, (element) => ({ element }))).element
    : await until(() => windowFor(step)?.document.documentElement, timeout, signal);
  if (!found) throw new Error(missingWindow(step));
  const scroller = (found.localName === 'html' && found.ownerDocument.scrollingElement) || found;
  context.acting();
  // What is to be scrolled to may still be loading, perhaps because of this scrolling.
  const arrived = (): boolean => {
    scroller.scrollTo({ left: x, top: y, behavior: 'instant' });
    return Math.abs(scroller.scrollLeft - x) < 2 && Math.abs(scroller.scrollTop - y) < 2;
  };
  if (!(await until(arrived, Math.min(timeout, 1500), signal)))
    context.note(`It scrolls only to ${Math.round(scroller.scrollLeft)}, ${Math.round(scroller.scrollTop)}.`);
}
