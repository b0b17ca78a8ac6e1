import assert from 'node:assert/strict';
import { it } from 'node:test';
import { describeBrowser } from '../../../../src/tools/info/report.js';

const WEBKIT = 'AppleWebKit/605.1.15 (KHTML, like Gecko)';

for (const [userAgent, touchPoints, expected] of [
  [
    `Mozilla/5.0 (iPhone; CPU iPhone OS 18_1 like Mac OS X) ${WEBKIT} Version/18.1 Mobile/15E148 Safari/604.1`,
    5,
    'Safari 18.1 on iOS',
  ],
  [
    `Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) ${WEBKIT} Version/18.1 Safari/605.1.15`,
    5,
    'Safari 18.1 on iPadOS',
  ],
  [
    `Mozilla/5.0 (Windows NT 10.0) ${WEBKIT} Chrome/140.0.0.0 Safari/537.36 Edg/140.0.0.0`,
    0,
    'Edge 140 on Windows',
  ],
  ['Mozilla/5.0 (Android 15; Linux; rv:140.0) Gecko/140.0 Firefox/140.0', 5, 'Firefox 140 on Android'],
  ['Kiosk/2', 0, 'Kiosk/2'],
]) {
  it(`names ${expected}`, () => assert.equal(describeBrowser(userAgent, touchPoints), expected));
}
