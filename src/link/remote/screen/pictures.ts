import { attempt } from '../../../base/errors.js';
import { realNow } from '../../../base/real-time.js';
import { toDataUrl } from '../../../page/data-images.js';
import { boxModelOf, paintedRect } from '../../../page/geometry.js';
import { isInPage } from '../../../page/page-tree.js';
import { readableCanvas } from '../../../page/raster/raster.js';
import type { Tell } from './changes.js';
import type { Recorder } from './load-recorder.js';

const LONGEST_SIDE = 720;
const LEAST_REST_MS = 100;
/** After copying pictures, the page gets this many times as long to itself. */
const REST = 10;

type Drawn = HTMLCanvasElement | HTMLVideoElement;

/** Canvases and videos, as pictures. rrweb's own way would need scripts to be allowed in the copy. */
export class Pictures {
  /** What was last sent for each, and whether it has ever shown anything. */
  private readonly drawn = new Map<Drawn, { sent?: string; hasShown?: boolean }>();
  private restUntil = 0;

  constructor(
    private readonly ids: Recorder['mirror'],
    private readonly tell: Tell,
  ) {}

  meet(element: Element): void {
    if (element.matches('canvas, video')) this.drawn.set(element as Drawn, {});
  }

  look(): void {
    if (!this.drawn.size || realNow() < this.restUntil) return;
    this.restUntil = Infinity;
    // WebGL can be read only in the frame in which it was drawn. The app asked for that frame first.
    requestAnimationFrame(() => {
      const start = realNow();
      const sending = [...this.drawn.keys()].map((source) => this.send(source));
      const rest = Math.max(LEAST_REST_MS, (realNow() - start) * REST);
      void Promise.allSettled(sending).then(() => (this.restUntil = realNow() + rest));
    });
  }

  private async send(source: Drawn): Promise<void> {
    const known = this.drawn.get(source);
    if (!known || !isInPage(source)) return void this.drawn.delete(source);
    if (known.sent !== undefined && !isInView(source)) return;
    const { width, height } = boxModelOf(source).boxes.content;
    const copy = attempt(() => copyOf(source));
    known.hasShown ||= !!copy && !copy.isBlank;
    // It has a context by now, so asking for one claims nothing. WebGL is blank when no frame was drawn.
    const isCleared = known.hasShown && attempt(() => (source as HTMLCanvasElement).getContext('2d'));
    if (known.hasShown && (!copy || copy.isBlank) && !isCleared) return;
    const { canvas } = copy ?? readableCanvas(1, 1);
    const blob = await new Promise<Blob | null>((done) => canvas.toBlob(done, 'image/webp', 0.8));
    const picture = { id: this.ids.getId(source), url: blob ? await toDataUrl(blob) : '', width, height };
    const last = known.sent;
    known.sent = JSON.stringify(picture);
    if (known.sent !== last) this.tell({ kind: 'picture', picture });
  }
}

function isInView(element: Element): boolean {
  const { x, y, width, height } = paintedRect(element);
  return width > 0 && x < innerWidth && y < innerHeight && x + width > 0 && y + height > 0;
}

/** Throws if it is empty, or holds another origin's pixels. */
function copyOf(source: Drawn): { canvas: HTMLCanvasElement; isBlank: boolean } {
  const size =
    'videoWidth' in source ? [source.videoWidth, source.videoHeight] : [source.width, source.height];
  const scale = Math.min(1, LONGEST_SIDE / Math.max(...size));
  const [width = 0, height = 0] = size.map((side) => Math.ceil(side * scale));
  const context = readableCanvas(width, height);
  context.drawImage(source, 0, 0, width, height);
  const pixels = new Uint32Array(context.getImageData(0, 0, width, height).data.buffer);
  // A WebGL canvas with no alpha is cleared to opaque black.
  return { canvas: context.canvas, isBlank: pixels.every((pixel) => !pixel) || isWiped(pixels) };
}

const isWiped = (pixels: Uint32Array): boolean => pixels.every((pixel) => pixel === 0xff000000);
