import { filesLeftOut } from '../../../src/core/files/file-name.js';
import { writeTweakFile } from '../../../src/core/share/file.js';
import type { TweakValues } from '../../../src/core/types.js';
import { download } from '../../../src/page/download.js';
import type { Status } from '../../ui/look/status.js';

export function downloadTweaks(values: TweakValues, name: string, status: Status): void {
  download(writeTweakFile(values), `${name}.tweaks.json`);
  const leftOut = filesLeftOut(values);
  if (leftOut) status.show({ text: leftOut, tone: 'changed' });
}
