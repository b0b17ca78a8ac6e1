import { html, nothing, type TemplateResult } from 'lit';
import type { Point } from '../../../src/page/geometry.js';
import type { LiveRaster } from '../../../src/page/raster/live-raster.js';
import { TabCapture } from '../../../src/page/raster/tab-capture.js';
import { findEdges, unseenAt } from '../../../src/tools/measure/edges.js';
import { switchRow } from '../../ui/fields/setting-rows.js';
import { swatch } from '../../ui/fields/swatch.js';
import { factRow } from '../../ui/lists/fact-row.js';
import { textButton } from '../../ui/look/text-button.js';
import './tl-loupe.js';

/** The loupe and the color under the pointer, or why there are no pixels. */
export function loupeRows(
  { raster, failure }: LiveRaster,
  point: Point | undefined,
  useElements: () => void,
): TemplateResult {
  if (failure) {
    return html`<p class="note error" role="alert">${failure}</p>
      ${textButton('Use Elements mode', useElements)}`;
  }
  const color = raster && point && findEdges(raster, point, 0)?.color;
  const hidden = raster && point && unseenAt(raster, point);
  const without = raster ? (hidden ? `Cannot see ${hidden.what}` : '–') : 'Reading the page…';
  return html`<tl-loupe .raster=${raster} .point=${point}></tl-loupe>
    <dl class="facts">${factRow('Under pointer', color ? html`${color} ${swatch(color)}` : without)}</dl>`;
}

export function captureRow(
  pixels: LiveRaster,
  failed: (error: unknown) => void,
): TemplateResult | typeof nothing {
  if (!TabCapture.isAvailable) return nothing;
  const isOff = pixels.capture && !TabCapture.isExact;
  const warning = 'The viewport has an odd size, so edges may be a pixel off. Resize it by one pixel.';
  return html`${switchRow('Read the screen itself', !!pixels.capture, (on) => void pixels.useCapture(on).catch(failed))}
  ${isOff ? html`<p class="note changed">${warning}</p>` : nothing}`;
}
