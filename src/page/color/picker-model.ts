import { HSV, P3, sRGB } from 'colorjs.io/fn';
import { roundTo } from '../../base/numbers.js';
import {
  type Color,
  type Coords,
  coordsIn,
  fitsIn,
  type Notation,
  notationOf,
  numbersIn,
  readColor,
  writeColor,
} from './notations.js';

const BLACK: Color = { space: sRGB, coords: [0, 0, 0], alpha: 1 };

/**
 * A color being picked. It keeps hue and saturation beside the color, because a gray has no hue and black no
 * saturation, and the handles must not jump when they pass through one.
 */
export class PickerModel {
  color = BLACK;
  notation: Notation;
  /** Hue in degrees, saturation and brightness in percent: over P3 for a wide notation, else over sRGB. */
  hsv: Coords = [0, 0, 0];

  constructor(private readonly preferred: Notation) {
    this.notation = preferred;
  }

  get text(): string {
    return writeColor(this.color, this.notation);
  }

  get numbers(): Coords {
    return numbersIn(this.color, this.notation);
  }

  /** The fully saturated color of a hue, as CSS in an RGB space. */
  pureHue(space: 'srgb' | 'display-p3', hue = this.hsv[0]): string {
    const coords = coordsIn({ space: HSV, coords: [hue, 100, 100], alpha: 1 }, sRGB);
    return `color(${space} ${coords.map((n) => roundTo(n, 4)).join(' ')})`;
  }

  /** Takes a color from outside. One that the notation cannot say brings its own. */
  load(text: string): void {
    this.color = readColor(text) ?? BLACK;
    if (!fitsIn(this.color, this.notation))
      this.notation = this.preferred.wide ? this.preferred : notationOf(text);
    this.followColor();
  }

  setHsv(hsv: Coords): void {
    this.hsv = hsv;
    const coords = coordsIn({ space: HSV, coords: hsv, alpha: 1 }, sRGB);
    this.color = { space: this.notation.wide ? P3 : sRGB, coords, alpha: this.color.alpha };
  }

  setAlpha(alpha: number): void {
    this.color = { ...this.color, alpha };
  }

  setChannel(index: number, number: number): void {
    const { space, channels } = this.notation;
    const coords = this.numbers.map((old, at) => (at === index ? number : old) / (channels[at]?.factor ?? 1));
    this.color = { space, coords: coords as Coords, alpha: this.color.alpha };
    this.followColor();
  }

  setNotation(notation: Notation): void {
    this.notation = notation;
    this.followColor();
  }

  private followColor(): void {
    // HSV is the same arithmetic over any RGB space, so P3's coordinates can stand in for sRGB's.
    const coords = coordsIn(this.color, this.notation.wide ? P3 : sRGB);
    const [hue, saturation, brightness] = coordsIn({ space: sRGB, coords, alpha: 1 }, HSV);
    const isBlack = brightness < 0.01;
    this.hsv = [
      isBlack || saturation < 0.01 ? this.hsv[0] : hue,
      isBlack ? this.hsv[1] : saturation,
      brightness,
    ];
  }
}
