import { deepActiveElement } from '../../../page/focus.js';
import { paintedRect, type Rect } from '../../../page/geometry.js';
import { isElement, isOverlay, walk } from '../../../page/page-tree.js';
import { type Raster, readableCanvas } from '../../../page/raster/raster.js';
import { redrawPage } from '../../../page/raster/redraw.js';
import type { ScreenPicture } from '../flow.js';
import { secretKindOf } from '../record/secrets.js';

/** What has the focus in the page, if anything has. */
export function focusedInPage(): HTMLElement | undefined {
  const { activeElement, body } = document;
  return activeElement && activeElement !== body && !isOverlay(activeElement)
    ? (deepActiveElement() ?? undefined)
    : undefined;
}

function secretAreas(): Rect[] {
  return Array.from(walk(document.documentElement), ([node]) => node)
    .filter((node) => isElement(node) && node.matches('input, select, textarea') && secretKindOf(node))
    .map((field) => paintedRect(field as Element));
}

/** The viewport as it is now. The fields of passwords and cards count as unseen. */
export async function lookAtScreen(): Promise<Raster> {
  const secrets = secretAreas().map((area) => ({ ...area, what: 'a secret' }));
  const raster = await redrawPage();
  return { ...raster, unseen: [...raster.unseen, ...secrets] };
}

/** What was unseen is cut out, so it is neither kept nor compared. */
export function toScreenPicture({ pixels, ratio, unseen }: Raster, hasFocus: boolean): ScreenPicture {
  const context = readableCanvas(pixels.width, pixels.height);
  context.putImageData(pixels, 0, 0);
  for (const { x, y, width, height } of unseen)
    context.clearRect(
      Math.floor(x * ratio),
      Math.floor(y * ratio),
      Math.ceil(width * ratio) + 1,
      Math.ceil(height * ratio) + 1,
    );
  return { png: context.canvas.toDataURL().replace(/^.*,/, ''), scale: ratio, hasFocus };
}

export async function takePicture(): Promise<ScreenPicture> {
  const hasFocus = !!focusedInPage();
  return toScreenPicture(await lookAtScreen(), hasFocus);
}
