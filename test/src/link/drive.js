import { eventually, INSECURE_HOST, newProfile, PHONE, visit } from '../../support/browser.js';
import { serveProject } from '../../support/dev-server.js';

/** A dev server, a paired phone that reaches it by another name, and a function that opens the remote page. */
export async function withPhone(t, files, profile = PHONE) {
  const app = await serveProject(t, files, { server: { allowedHosts: [INSECURE_HOST] } });
  await eventually(() => app.printed.join(), /Remote: /);
  const [, link, secret] = /Remote: (\S+secret=(\S+))/.exec(app.printed.join());
  const pairing = `http://${INSECURE_HOST}:${app.url.port}/__tweaklens/pair?secret=${secret}`;
  const phone = await visit(await newProfile(profile), pairing);
  const openDesk = async (more) =>
    visit(await newProfile({ viewport: { width: 1400, height: 960 }, ...more }), link);
  return { app, phone, openDesk };
}
