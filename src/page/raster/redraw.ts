// The page is copied, the copy is wrapped in an SVG image, and the browser draws that into a canvas.
//
// snapdom does the same, and was tried: it draws fixed and sticky boxes 2 px too wide, loses the body's top
// margin, adds elements to the page while it works, and leaves subtree observers on it for good.
import { canvasGray } from '../color/canvas-color.js';
import { loadDataImage } from '../data-images.js';
import { boundsOf, cornersOf, frameMatrix } from '../geometry.js';
import { closedFrameReason, frameOf, isFrame } from '../page-tree.js';
import { xmlSafe } from './copy-state.js';
import { embedFonts } from './fonts.js';
import { PageCopy, type Pair } from './page-copy.js';
import { sheetsInView } from './page-sheets.js';
import { MADE_OF_PARTS, partsIn } from './part-rules.js';
import { type Raster, readableCanvas, toRaster, type Unseen } from './raster.js';
import { pseudoCss, reconcile } from './reconcile.js';
import { CSS_URL, inlineCssUrls, inlineUrl, isBlank, snapshotOf } from './resources.js';
import { layoutRatio, onWorkbench } from './workbench.js';

const WITH_URLS = ['background-image', 'mask-image', 'border-image-source', 'list-style-image', 'content'];

/** The viewport as it is now. Rejects, with the cause, if the browser will not draw it. */
export async function redrawPage(): Promise<Raster> {
  const unseen: Unseen[] = [];
  const gray = canvasGray();
  const context = await redraw(document, `rgb(${gray} ${gray} ${gray})`, unseen);
  return toRaster(context, devicePixelRatio, unseen);
}

async function redraw(
  page: Document,
  background: string,
  unseen: Unseen[],
): Promise<CanvasRenderingContext2D> {
  const sheets = await sheetsInView(page, MADE_OF_PARTS);
  const parts = await partsIn(sheets);
  // Without the scrollbars.
  const { clientWidth: width, clientHeight: height } =
    page.compatMode === 'BackCompat' ? page.body : page.documentElement;
  const { scrollX = 0, scrollY = 0 } = page.defaultView ?? {};
  const { copy, zoom } = onWorkbench((bench) => {
    const made = new PageCopy(page, { width, height, scrollX, scrollY }, bench, sheets, parts);
    reconcile(made, bench);
    return { copy: made, zoom: layoutRatio(bench) };
  });
  const frame = frameOf(page);
  const toTop = frame ? frameMatrix(frame) : new DOMMatrix();

  const [fonts] = await Promise.all([
    embedFonts(page, new Set(copy.fonts.keys())),
    ...copy.pictures.map((picture) => fillPicture(picture, copy, unseen)),
    inlineStyleUrls(copy),
  ]);
  for (const family of fonts.missing) {
    for (const rect of copy.fonts.get(family) ?? [])
      copy.markUnseen(rect, 'text in a font that cannot be read');
  }
  unseen.push(...copy.unseen.map((area) => ({ ...boundsOf(cornersOf(area, toTop)), what: area.what })));

  // Zoomed, and not scaled, the copy snaps to device pixels the way the page does.
  copy.viewport.style.zoom = String(zoom);
  copy.viewport.appendChild(copy.viewport.ownerDocument.createElement('style')).textContent = xmlSafe(
    fonts.css + pseudoCss(copy),
  );
  const size = `width="${Math.ceil(width * zoom)}" height="${Math.ceil(height * zoom)}"`;
  const content = new XMLSerializer().serializeToString(copy.viewport);
  // The rules for parts may be in `rem`.
  const { fontSize } = getComputedStyle(page.documentElement);
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-size="${fontSize}"><foreignObject ${size}>${content}</foreignObject></svg>`;
  const image = await loadDataImage(
    `data:image/svg+xml,${encodeURIComponent(svg)}`,
    'The page’s pixels cannot be read',
  );
  await image.decode();

  const context = readableCanvas(Math.round(width * devicePixelRatio), Math.round(height * devicePixelRatio));
  context.fillStyle = background;
  context.fillRect(0, 0, context.canvas.width, context.canvas.height);
  const scale = devicePixelRatio / zoom;
  context.drawImage(image, 0, 0, image.width * scale, image.height * scale);
  return context;
}

async function fillPicture({ source, copy, rect }: Pair, page: PageCopy, unseen: Unseen[]): Promise<void> {
  const [url, what] = await pictureOf(source, unseen);
  if (url) copy.setAttribute('src', url);
  else page.markUnseen(rect, what);
}

/** A data: URL of what the element shows, and what to call it if there is none. */
async function pictureOf(
  source: Element,
  unseen: Unseen[],
): Promise<[url: string | undefined, what: string]> {
  if (isFrame(source)) {
    const inner = source.contentDocument;
    const shows = inner?.body && source.clientWidth && source.clientHeight;
    const drawn = shows ? await redraw(inner, 'transparent', unseen) : undefined;
    return [drawn?.canvas.toDataURL(), `a ${closedFrameReason(source) ?? 'hidden'} frame`];
  }
  if (source.localName === 'canvas') {
    const canvas = source as HTMLCanvasElement;
    const url = snapshotOf(canvas, canvas.width, canvas.height);
    const isRead = url && !isBlank(url, canvas.width, canvas.height);
    return [isRead ? url : undefined, 'a canvas that cannot be read'];
  }
  if (source.localName === 'video') {
    const video = source as HTMLVideoElement;
    const isRead = video.videoWidth && !video.controls;
    return [isRead ? snapshotOf(video, video.videoWidth, video.videoHeight) : undefined, 'a video'];
  }
  const image = source as HTMLImageElement;
  if (!image.naturalWidth)
    return [undefined, source.localName === 'img' ? 'an image that has not loaded' : 'embedded content'];
  const isReadable = snapshotOf(image, 1, 1);
  const url =
    isReadable &&
    ((await inlineUrl(image.currentSrc)) ?? snapshotOf(image, image.naturalWidth, image.naturalHeight));
  return [url, 'a cross-origin image'];
}

async function inlineStyleUrls(page: PageCopy): Promise<void> {
  const inline = async (
    value: string | undefined,
    set: (value: string) => void,
    rect: DOMRect,
  ): Promise<void> => {
    if (!value?.match(CSS_URL)) return;
    const inlined = await inlineCssUrls(value, page.page.baseURI);
    set(inlined ?? 'none');
    if (!inlined) page.markUnseen(rect, 'a cross-origin image');
  };
  const rects = new Map(page.pairs.map(({ copy, rect }) => [copy, rect]));
  const whole = new DOMRect(0, 0, page.view.width, page.view.height);
  await Promise.all(
    WITH_URLS.flatMap((name) => [
      ...Array.from(page.viewport.querySelectorAll<HTMLElement>('[style*="url("]'), (element) =>
        inline(
          element.style.getPropertyValue(name),
          (value) => element.style.setProperty(name, value),
          rects.get(element) ?? whole,
        ),
      ),
      ...page.rules.map(({ styles, rect }) =>
        inline(styles.get(name), (value) => styles.set(name, value), rect),
      ),
    ]),
  );
}
