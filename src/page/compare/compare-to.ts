import { quote } from '../../base/errors.js';
import type { Point } from '../geometry.js';
import { pageScroll } from '../page-scroll.js';
import { type Raster, readableCanvas } from '../raster/raster.js';
import { inSlices, type SliceOptions, type Work } from '../slices.js';
import { findBlobs } from './blobs.js';
import { differingPixels, type PicturePair } from './pixel-diff.js';
import { drawDesign, guessScale, type Picture, readDesign } from './read-design.js';
import { explainBlobs, type Region, toPicture } from './regions.js';

export interface Comparison {
  /** The share of the compared pixels that differ, from 0 to 1. */
  ratio: number;
  /** Largest first. */
  regions: Region[];
}

/** Where a design lies: its top left in the viewport, and its pixels per CSS pixel. */
export interface DesignPlace extends Point {
  scale: number;
}

/** In CSS pixels: differences this close are one region, and one with fewer pixels than this is noise. */
const NEAR = 8;
const SPECK = 12;
const STRIP = 32;

/**
 * Compares what is in the viewport with a design whose top left is the page's. Anti-aliasing is no difference,
 * and what cannot be read, such as a cross-origin image, is left out. Rejects with the cause on a bad image.
 * @param options `scale` is image pixels per CSS pixel. Default: from an `@2x` name, else from the width.
 * @example const { ratio, regions } = await compareTo(await (await fetch('/design@2x.png')).blob());
 */
export async function compareTo(image: Blob, { scale }: { scale?: number } = {}): Promise<Comparison> {
  if (scale !== undefined && !(scale > 0 && scale < Infinity))
    throw new RangeError(`compareTo: scale ${quote(scale)} must be above 0`);
  const picture = await readDesign(image);
  try {
    const scroll = pageScroll();
    const place = {
      x: -scroll.x,
      y: -scroll.y,
      scale: scale ?? guessScale((image as File).name ?? '', picture.width, innerWidth),
    };
    return await comparePicture(picture, place);
  } finally {
    if ('close' in picture.source) picture.source.close();
  }
}

export async function comparePicture(
  picture: Picture,
  place: DesignPlace,
  options?: SliceOptions,
): Promise<Comparison> {
  const { redrawPage } = await import('../raster/redraw.js');
  return inSlices(compareRaster(await redrawPage(), picture, place), options);
}

export function* compareRaster(raster: Raster, picture: Picture, place: DesignPlace): Work<Comparison> {
  // At the coarser of the two resolutions: enlarging a picture would only compare its blur.
  const ratio = picture.isVector ? raster.ratio : Math.min(raster.ratio, place.scale);
  const zoom = ratio / place.scale;
  const [designX, designY] = [Math.round(place.x * ratio), Math.round(place.y * ratio)];
  const [left, top] = [Math.max(0, designX), Math.max(0, designY)];
  const shrink = ratio / raster.ratio;
  const width = Math.floor(Math.min(raster.canvas.width * shrink, designX + picture.width * zoom)) - left;
  const height = Math.floor(Math.min(raster.canvas.height * shrink, designY + picture.height * zoom)) - top;
  if (width < 1 || height < 1) throw new RangeError('No part of the design lies over the viewport.');

  const { canvas } = raster;
  const pagePicture = { source: canvas, width: canvas.width, height: canvas.height, isVector: false };
  const drawPage = (context: CanvasRenderingContext2D, y: number): void => {
    // Drawing from a canvas first copies all of it, in one long task.
    if (shrink === 1) context.putImageData(raster.pixels, -left, -top - y, left, top + y, width, STRIP);
    else drawDesign(context, pagePicture, -left, -top - y, shrink);
  };
  const page = yield* inStrips(width, height, drawPage);
  const design = yield* inStrips(width, height, (context, y) => {
    // Where the design is clear, it asks for nothing.
    drawPage(context, y);
    drawDesign(context, picture, designX - left, designY - top - y, zoom);
  });
  const pair: PicturePair = {
    page,
    design,
    width,
    height,
    isResampled: !picture.isVector && place.scale !== raster.ratio,
  };

  const frame = { ratio, left, top };
  const unseen = raster.unseen.map((area) => toPicture(area, frame));
  const mask = yield* differingPixels(pair, unseen);
  const blobs = (yield* findBlobs(mask, width, Math.round(NEAR * ratio))).filter(
    ({ pixels }) => pixels >= SPECK * ratio * ratio,
  );

  const { regions, pixels } = yield* explainBlobs(blobs, { ...frame, pair, mask });
  return { ratio: pixels / (width * height), regions };
}

/** Draws a picture a strip at a time, and gives its pixels. `draw` gets the top of each strip. */
function* inStrips(
  width: number,
  height: number,
  draw: (context: CanvasRenderingContext2D, y: number) => void,
): Work<Uint8ClampedArray> {
  const pixels = new Uint8ClampedArray(width * height * 4);
  const context = readableCanvas(width, STRIP);
  yield;
  for (let y = 0; y < height; y += STRIP) {
    draw(context, y);
    pixels.set(context.getImageData(0, 0, width, Math.min(STRIP, height - y)).data, y * width * 4);
    yield;
  }
  return pixels;
}
