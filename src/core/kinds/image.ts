import { imageCss } from '../constant.js';
import { isFileName } from '../files/file-name.js';
import { nameOfUrl, urlOfFile } from '../files/file-urls.js';
import type { Tweak, TweakOptions } from '../types.js';
import type { Kind } from './kind.js';

const isAddress = (value: unknown): value is string =>
  typeof value === 'string' && !/\p{Cc}|^\s*(java|vb)script:/iu.test(value);

export const image: Kind<string> = {
  name: 'image',
  expected: () => 'the URL of an image',
  accepts: isAddress,
  constrain: (value) => value.trim(),
  check: (value) =>
    isFileName(value)
      ? 'a picked file is in this browser only; put it in the app and type its URL'
      : undefined,
  css: imageCss,
  encoding: {
    isNeeded: () => true,
    encode: (value) => (isAddress(value) ? (nameOfUrl(value) ?? value) : undefined),
    decode: (stored, declaration) =>
      isFileName(stored) ? (urlOfFile(stored) ?? declaration.default) : stored,
  },
};

export interface Declare {
  /**
   * The URL of an image. In the panel a file can be dropped, pasted or picked in its place. `css` is `url("…")`.
   * @example tweak.image('Hero/Photo', '/hero.jpg')
   */
  image(path: string, value: string, options?: TweakOptions): Tweak<string>;
}

export const sample = {
  start: '/a.png',
  edit: '/b.png',
  wrong: 'javascript:go()',
  css: 'url("/a.png")',
  role: 'textbox',
};
