import { stageHolder } from '../stage.js';
import { type Raster, readableCanvas, toRaster } from './raster.js';

/** How long a change on screen may take to come out of the capture. */
const LATENCY_MS = 250;

declare const CropTarget: { fromElement(element: Element): Promise<unknown> };
type Croppable = MediaStreamTrack & { cropTo(target: unknown): Promise<void> };

/** The browser's own picture of this tab. It sees everything, and needs the user's consent. */
export class TabCapture {
  private constructor(
    private readonly video: HTMLVideoElement,
    private readonly track: MediaStreamTrack,
    private readonly frame: HTMLElement,
    private readonly life: AbortController,
  ) {}

  /** Only browsers that can tell this tab from another one can be trusted to share it. */
  static get isAvailable(): boolean {
    return !!navigator.mediaDevices?.getDisplayMedia && 'BrowserCaptureMediaStreamTrack' in window;
  }

  /** Call it straight from a click. Rejects with the cause. */
  static async start(ended: () => void): Promise<TabCapture> {
    const wanted = {
      preferCurrentTab: true,
      video: { width: { max: 8192 }, height: { max: 8192 }, cursor: 'never' },
    };
    const stream = await navigator.mediaDevices.getDisplayMedia(wanted).catch((cause: unknown) => {
      throw new Error('The browser did not share this tab.', { cause });
    });
    const [track] = stream.getVideoTracks();
    if (track?.getSettings().displaySurface !== 'browser') {
      for (const other of stream.getTracks()) other.stop();
      throw new Error('Share this tab, and not a window or a screen.');
    }
    track.addEventListener('ended', ended);
    track.contentHint = 'detail';
    const video = Object.assign(document.createElement('video'), { srcObject: stream, muted: true });
    const capture = new TabCapture(video, track, document.createElement('div'), new AbortController());
    try {
      stageHolder().stage?.keep(capture.frame, 0, capture.life.signal);
      await (track as Croppable).cropTo(await CropTarget.fromElement(capture.frame));
      await video.play();
      return capture;
    } catch (cause) {
      capture.stop();
      throw new Error('The browser could not capture this tab.', { cause });
    }
  }

  stop(): void {
    this.track.stop();
    this.life.abort();
  }

  /** Our own UI goes clear for a moment. */
  async grab(): Promise<Raster> {
    // Video has even sizes, and would be squeezed to one, blurring every edge. So it is cropped to one instead.
    const even = (length: number): number => 2 * Math.floor(Math.round(length * devicePixelRatio) / 2);
    const size = { width: even(innerWidth), height: even(innerHeight) };
    const { style } = this.frame;
    Object.assign(style, {
      width: `${size.width / devicePixelRatio}px`,
      height: `${size.height / devicePixelRatio}px`,
    });
    const hidden = Array.from(stageHolder().stage?.root.children ?? [])
      .filter((layer) => layer !== this.frame)
      .map((layer) => layer.animate({ opacity: [0, 0] }, { duration: 1, fill: 'forwards' }));
    try {
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      await new Promise((resolve) => setTimeout(resolve, LATENCY_MS));
      const { videoWidth, videoHeight } = this.video;
      if (videoWidth !== size.width || videoHeight !== size.height) {
        throw new Error(
          `The capture is ${videoWidth} × ${videoHeight}, and this tab ${size.width} × ${size.height}.`,
        );
      }
      const context = readableCanvas(videoWidth, videoHeight);
      context.drawImage(this.video, 0, 0);
      return toRaster(context, devicePixelRatio, []);
    } finally {
      for (const animation of hidden) animation.cancel();
    }
  }
}
