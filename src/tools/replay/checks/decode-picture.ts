import { type Picture, readDesign } from '../../../page/compare/read-design.js';
import type { ScreenPicture } from '../flow.js';

/** Calls `use` with the decoded picture, which is freed afterwards. Rejects if it is damaged or too large. */
export async function withDecoded<Result>(
  { png }: ScreenPicture,
  use: (picture: Picture) => Result | Promise<Result>,
): Promise<Result> {
  const bytes = Uint8Array.from(atob(png), (letter) => letter.charCodeAt(0));
  const picture = await readDesign(new File([bytes], 'The check’s picture'));
  try {
    return await use(picture);
  } finally {
    if ('close' in picture.source) picture.source.close();
  }
}
