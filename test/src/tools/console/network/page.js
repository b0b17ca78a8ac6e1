import { BASIC, openApp } from '../../../../support/app.js';
import { API } from './api.js';
import { defineScenes } from './scenes.js';

export const openNetworkApp = ({ script = '', mounts = true, ...more } = {}) =>
  openApp({
    script: `${mounts ? BASIC : ''} window.API = '${API}'; (${defineScenes})(API); ${script}`,
    ...more,
  });

/** Holds back the recorder's code. Returns the function that lets it through. */
export async function holdRecorder(page) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/lib/recorder*', (route) => released.then(() => route.continue()));
  return release;
}

export async function showNetwork(page) {
  await page.evaluate(() => window.overlay.open('console'));
  await page.getByRole('radio', { name: 'Network' }).click();
  await page.getByRole('button', { name: 'Export HAR' }).waitFor();
}

/** What has been recorded of the requests to the test's server. */
export const recorded = (page) =>
  page.evaluate(() =>
    (globalThis[Symbol.for('tweaklens.requests.v1')]?.all ?? [])
      .filter(({ url }) => url.includes(window.API.slice(4)))
      .map(({ kind, method, url, status, error, request, reply, messages }) =>
        [
          kind,
          method,
          new URL(url).pathname,
          error ?? status,
          request?.text,
          reply?.text?.slice(0, 9),
          messages?.map(({ text }) => text).join(),
        ]
          .filter(Boolean)
          .join(' '),
      ),
  );
