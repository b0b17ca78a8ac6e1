import type { Rect } from '../geometry.js';

/** A part of the viewport whose pixels are not known. */
export interface Unseen extends Rect {
  /** Such as "a cross-origin image". */
  what: string;
}

/** The viewport's pixels, without our own UI. */
export interface Raster {
  canvas: HTMLCanvasElement;
  pixels: ImageData;
  /** Device pixels in one CSS pixel. */
  ratio: number;
  unseen: Unseen[];
}

/** A canvas whose pixels are to be read. */
export function readableCanvas(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error(`The browser has no canvas of ${width} × ${height} to give.`);
  return context;
}

export function toRaster(context: CanvasRenderingContext2D, ratio: number, unseen: Unseen[]): Raster {
  const { canvas } = context;
  return { canvas, ratio, unseen, pixels: context.getImageData(0, 0, canvas.width, canvas.height) };
}
