import { paintedRect } from '../../../page/geometry.js';
import { isInPage } from '../../../page/page-tree.js';
import { stageHolder } from '../../../page/stage.js';

const STYLE =
  'position:absolute;left:0;top:0;box-sizing:border-box;border:2px solid var(--tl-accent);border-radius:6px;' +
  'background:color-mix(in srgb,var(--tl-accent) 12%,transparent);box-shadow:0 0 0 1px #fff';
const GAP = 3;

/** Draws a ring around the element that `read` gives, until `signal` aborts. It needs the overlay. */
export function markElement(read: () => Element | undefined, signal: AbortSignal): void {
  const [layer, ring] = [document.createElement('div'), document.createElement('div')];
  ring.style.cssText = STYLE;
  ring.dataset.replayMark = '';
  layer.append(ring);
  let isKept = false;

  const follow = (): void => {
    if (signal.aborted) return;
    requestAnimationFrame(follow);
    const element = read();
    const rect = element && isInPage(element) ? paintedRect(element) : undefined;
    ring.hidden = !rect?.width;
    if (!rect) return;
    // The overlay may be mounted after a run has begun.
    const { stage } = isKept ? {} : stageHolder();
    stage?.keep(layer, 5, signal);
    isKept ||= !!stage;
    Object.assign(ring.style, {
      translate: `${rect.x - GAP}px ${rect.y - GAP}px`,
      width: `${rect.width + GAP * 2}px`,
      height: `${rect.height + GAP * 2}px`,
    });
  };
  follow();
}
