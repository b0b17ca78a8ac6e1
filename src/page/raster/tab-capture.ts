import { realNow } from '../../base/real-time.js';
import { stageHolder } from '../stage.js';
import { type Raster, readableCanvas, toRaster } from './raster.js';

const TIME_LIMIT_MS = 8000;
/** A color that a page is unlikely to have in its very corner. */
const SIGN = [19, 201, 117];

const deviceSize = (): [number, number] => [
  Math.round(innerWidth * devicePixelRatio),
  Math.round(innerHeight * devicePixelRatio),
];

/** The browser's own picture of this tab. It sees everything, and needs the user's consent. */
export class TabCapture {
  private readonly life = new AbortController();
  private readonly sign = document.createElement('div');
  private readonly video = Object.assign(document.createElement('video'), { muted: true });

  private constructor(private readonly stream: MediaStream) {
    stageHolder().stage?.keep(this.sign, 0, this.life.signal);
    this.video.srcObject = stream;
    // It waits for a frame, which a page at rest may never send. If it fails, `grab` sees no picture.
    this.video.play().catch(() => undefined);
  }

  /** Only browsers that can tell this tab from another one can be trusted to share it. */
  static get isAvailable(): boolean {
    return !!navigator.mediaDevices?.getDisplayMedia && 'BrowserCaptureMediaStreamTrack' in window;
  }

  /** Video has even sizes, so a viewport with an odd one is squeezed by a pixel, which blurs its edges. */
  static get isExact(): boolean {
    return deviceSize().every((length) => length % 2 === 0);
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
    const capture = new TabCapture(stream);
    const [track] = stream.getVideoTracks();
    if (track?.getSettings().displaySurface !== 'browser') {
      capture.stop();
      throw new Error('Share this tab, and not a window or a screen.');
    }
    track.addEventListener('ended', ended);
    return capture;
  }

  stop(): void {
    for (const track of this.stream.getTracks()) track.stop();
    this.life.abort();
  }

  /** Our own UI goes clear for a moment. */
  async grab(): Promise<Raster> {
    const { style } = this.sign;
    const hidden = Array.from(stageHolder().stage?.root.children ?? [])
      .filter((layer) => layer !== this.sign)
      .map((layer) => layer.animate({ opacity: [0, 0] }, { duration: 1, fill: 'forwards' }));
    try {
      // The video lags by an unknown time. Once a sign in the corner has come and gone in it, it has caught up.
      for (const shown of [true, false]) {
        style.background = shown ? `linear-gradient(rgb(${SIGN.join()}) 0 0) 0 0 / 8px 8px no-repeat` : '';
        await this.until(shown);
      }
      const context = readableCanvas(...deviceSize());
      context.drawImage(this.video, 0, 0, ...deviceSize());
      return toRaster(context, devicePixelRatio, []);
    } finally {
      style.background = style.boxShadow = '';
      for (const animation of hidden) animation.cancel();
    }
  }

  private async until(showsSign: boolean): Promise<void> {
    const { video, sign } = this;
    const corner = readableCanvas(1, 1);
    const end = realNow() + TIME_LIMIT_MS;
    while (realNow() < end && !this.life.signal.aborted) {
      await new Promise((resolve) => setTimeout(resolve, 30));
      // Frames come only when something is painted, and some are dropped. This is painted, and too faint to see.
      sign.style.boxShadow = sign.style.boxShadow ? '' : 'inset 0 1px #80808001';
      corner.drawImage(video, 3, 3, 1, 1, 0, 0, 1, 1);
      const { data } = corner.getImageData(0, 0, 1, 1);
      const hasSign = SIGN.every((value, channel) => Math.abs((data[channel] ?? 0) - value) < 40);
      // Asked each time, since the browser's bar that says "sharing" slides in and resizes the page.
      const [width, height] = deviceSize();
      const fits = Math.abs(video.videoWidth - width) + Math.abs(video.videoHeight - height) <= 3;
      if (fits && hasSign === showsSign) return;
    }
    throw new Error(
      `The capture, at ${video.videoWidth} × ${video.videoHeight}, does not show this tab at its size.`,
    );
  }
}
