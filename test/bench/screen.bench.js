import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { withPhone } from '../src/link/drive.js';
import { eventually } from '../support/browser.js';
import { INDEX } from '../support/dev-server.js';
import { inCopy } from '../support/screen.js';
import { median, ms } from './timing.js';

const CARD = `<div class="col-6"><div class="card"><div class="card-body"><h5>Order <span class="badge bg-primary">new</span></h5>
  <input class="form-control" value="1"><button class="btn btn-primary">Pay</button></div></div></div>`;
const FILES = {
  'index.html': `${INDEX}<meta name="viewport" content="width=device-width"><link rel="stylesheet" href="/bootstrap.css">
    <div class="container"><h1>Orders</h1><div class="row g-2">${CARD.repeat(60)}</div></div>`,
  'public/bootstrap.css': readFileSync('node_modules/bootstrap/dist/css/bootstrap.css'),
  'main.js': '',
};

it('a change on the device shows on the remote page (target: 300 ms on loopback)', async (t) => {
  const { phone, openDesk } = await withPhone(t, FILES);
  const desk = await openDesk();
  await eventually(() => inCopy(desk, (page) => page.querySelector('h1').textContent), 'Orders');
  // The heading holds the time of the change. It has shown once the frame after its arrival is painted.
  await inCopy(desk, (page) => {
    window.delays = [];
    const heading = page.querySelector('h1');
    new MutationObserver(() => {
      const changed = Number(heading.textContent);
      requestAnimationFrame(() => setTimeout(() => window.delays.push(Date.now() - changed)));
    }).observe(heading, { childList: true });
  });
  for (let count = 1; count <= 30; count++) {
    await phone.waitForTimeout((count * 37) % 100);
    await phone.evaluate(() => (document.querySelector('h1').textContent = Date.now()));
    await desk.waitForFunction((count) => window.delays.length >= count, count);
  }
  const delays = await desk.evaluate(() => window.delays);
  t.diagnostic(`median ${ms(median(delays))}, longest ${ms(Math.max(...delays))}, of 30 changes`);

  const session = await phone.context().newCDPSession(phone);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const used = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value;
  const perSecond = async () => {
    const before = await used();
    await phone.waitForTimeout(2000);
    return ms(((await used()) - before) * 500);
  };
  const watched = await perSecond();
  await desk.getByRole('switch', { name: 'Show the screen' }).click();
  t.diagnostic(
    `the device's CPU time a second: ${watched} while watched, ${await perSecond()} with Remote alone`,
  );
});
