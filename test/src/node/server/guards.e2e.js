// The test plays each party on a dev server of its own.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { it } from 'node:test';
import WebSocket from 'ws';
import { eventually, newProfile, visit } from '../../../support/browser.js';
import { serveProject } from '../../../support/dev-server.js';

const ABOUT = { id: 'phone', browser: 'Safari', title: 'Shop', url: 'http://shop.test/' };

async function parties(t) {
  const app = await serveProject(t, { 'main.js': '' });
  await eventually(() => app.printed.join(), /secret=/);
  const link = /\/__tweaklens\/\?secret=\S+/.exec(app.printed.join())[0];
  const [cookie] = (await app.send(link, { method: 'GET' })).headers['set-cookie'][0].split(';');
  const admit = (role, headers) => app.send('/__tweaklens/ticket', { body: { role }, headers });
  const ticket = async (...request) => JSON.parse((await admit(...request)).text).ticket;

  async function client(join) {
    const socket = new WebSocket(`ws://${app.url.host}/`, 'vite-hmr');
    const heard = [];
    socket.on('message', (raw) => JSON.parse(raw).data && heard.push(JSON.parse(raw).data));
    await once(socket, 'open');
    const send = (data) => socket.send(JSON.stringify({ type: 'custom', event: 'tweaklens:remote', data }));
    /** Resolves once the server has dealt with what was sent. */
    const settled = () => (socket.ping(), once(socket, 'pong'));
    if (join) send({ type: 'join', ...join });
    await settled();
    return { send, settled, of: (type) => heard.filter((message) => message.type === type), heard };
  }
  const used = await ticket('remote', { cookie });
  const remote = await client({ ticket: used });
  const device = await client({ ticket: await ticket('device'), about: ABOUT });
  return { app, cookie, admit, ticket, client, remote, device, used };
}

const evaluate = (id, body = { code: '1' }) => ({ type: 'ask', id, device: 'phone', call: 'evaluate', body });

it('a client that is not paired, or is of another origin, can read nothing and run nothing', async (t) => {
  const { app, cookie, admit, ticket, client, remote, device, used } = await parties(t);
  assert.equal(await ticket('remote'), undefined, 'being local is not enough');
  assert.equal(await ticket('device', { 'x-forwarded-for': '127.0.0.1' }), undefined);
  assert.equal((await admit('remote', { cookie, origin: 'http://localhost:1' })).status, 403);
  assert.equal((await app.send('/__tweaklens/?secret=guess', { method: 'GET' })).status, 403);

  const others = [
    await client(),
    await client({ ticket: 'guess' }),
    await client({ ticket: 'guess', about: ABOUT }),
    await client({ ticket: used }),
    await client({ ticket: await ticket('device') }),
    await client({ ticket: await ticket('device'), about: { ...ABOUT, id: 'tablet' } }),
  ];
  remote.send(evaluate(1));
  await eventually(() => device.of('ask').length, 1);
  const [{ id }] = device.of('ask');
  for (const other of others) {
    other.send(evaluate(2));
    other.send({ type: 'answer', id, error: 'Forged' });
    await other.settled();
  }
  device.send({ type: 'answer', id, body: {} });
  await eventually(() => remote.of('answer'), [{ type: 'answer', id: 1, body: {} }]);
  await Promise.all([device, ...others].map(({ settled }) => settled()));
  assert.equal(device.of('ask').length, 1);
  assert.deepEqual(
    others.flatMap(({ heard }) => heard),
    [],
  );
  assert.deepEqual(
    remote
      .of('devices')
      .at(-1)
      .devices.map((listed) => listed.id),
    ['phone', 'tablet'],
  );

  const page = await visit(await newProfile(), `${app.url}__tweaklens/`);
  await page.getByText('Open the Remote link that the dev server printed').waitFor();
  assert.equal(await page.getByText('Safari').count(), 0);
});

it('messages are checked, and limited in size and rate', async (t) => {
  const { ticket, client, remote, device } = await parties(t);
  const errorOf = (id) => remote.of('answer').find((answer) => answer.id === id)?.error ?? '';
  for (const junk of [null, 'text', [], { type: 'ask' }, { ...evaluate(0), call: 'constructor' }])
    remote.send(junk);
  remote.send(evaluate(1, { code: 5 }));
  remote.send(evaluate(2, { code: 'x'.repeat(5_000_000) }));
  remote.send({ ...evaluate(3, {}), call: 'info' });
  await eventually(() => errorOf(1), /malformed at "code"/);
  await eventually(() => errorOf(2), /over 4 MB/);
  await eventually(() => device.of('ask').map(({ call }) => call), ['info']);
  device.send({ type: 'answer', id: device.of('ask')[0].id, body: { rows: 'none' } });
  await eventually(() => errorOf(3), /malformed at "rows"/);

  for (let id = 10; id < 5000; id++) remote.send(evaluate(id));
  await eventually(
    () =>
      remote
        .of('answer')
        .map(({ error }) => error)
        .join(),
    /not answering.*over 300 messages a second/,
  );
  await device.settled();
  assert.equal(device.of('ask').length, 101);

  await client({ ticket: await ticket('device'), about: ABOUT });
  await eventually(() => device.of('replaced').length, 1);
  await eventually(() => errorOf(10), /not connected/);
});
