import { filesLeftOut } from '../../../src/core/files/file-name.js';
import { writeTweakFile } from '../../../src/core/share/file.js';
import type { TweakValues } from '../../../src/core/types.js';
import type { Status } from '../../ui/look/status.js';

export function downloadTweaks(values: TweakValues, name: string, status: Status): void {
  const href = URL.createObjectURL(new Blob([writeTweakFile(values)], { type: 'application/json' }));
  // Never in the document, so that the page's router does not see the click.
  Object.assign(document.createElement('a'), { href, download: `${name}.tweaks.json` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
  const leftOut = filesLeftOut(values);
  if (leftOut) status.show({ text: leftOut, tone: 'changed' });
}
