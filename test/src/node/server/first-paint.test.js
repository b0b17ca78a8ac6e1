import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { it } from 'node:test';
import { replayInPage } from '../../../../src/node/server/first-paint.js';
import { replayCookie } from '../../../../src/tools/styles/replay.js';

const APP = '@shop/</script>é';
const FROM_BROWSER = { 'sec-fetch-dest': 'document', cookie: `a=b; ${replayCookie(APP)}=1` };

/** The page that is sent in these pieces, with `§` and its attributes for our script. */
async function sent(pieces, { headers, asked = FROM_BROWSER } = {}) {
  const server = createServer((request, response) => {
    replayInPage(APP, request, response);
    const length = Buffer.byteLength(pieces.join(''));
    response.writeHead(200, { 'content-type': 'text/html', 'content-length': length, ...headers });
    for (const piece of pieces.slice(0, -1)) response.write(Buffer.from(piece));
    response.end(pieces.at(-1));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const asking = get({ host: '127.0.0.1', port: server.address().port, headers: asked, agent: false });
  const text = Buffer.concat(await (await once(asking, 'response'))[0].toArray()).toString();
  server.close();
  return text.replace(/<script([^>]*)>\(function[^]*?<\/script>/, '§$1');
}

it('the script goes at the start of the head, and never before the charset', async () => {
  for (const expected of [
    ['<!doctype html><html lang="é>"><head>§<title>é</title></head>'],
    ['<!DOCTYPE html>', '<!-- <head> --><html>\n<head>', '<meta charSet="utf-8"/>§<link>', '<p>é'],
    ['<head><script src="/a.js"></script><meta charset="utf-8">§<title>a</title>'],
    ['<head>§<script>"<meta charset=x>"</script>'],
    ['<!doctype html>§<header>a</header>'],
    ['<!doctype html><ht', 'ml lang="en"><p>a</p>'],
    [
      '<head><meta http-equiv="Content-Security-Policy" content="script-src \'self\'"><meta charset="utf-8"><p>',
    ],
  ])
    assert.equal(await sent(expected.map((piece) => piece.replace('§', ''))), expected.join(''));
});

it('it has the nonce of the page’s policy, and stays out where that would refuse it', async () => {
  const under = (policy) => sent(['<p>'], { headers: { 'content-security-policy': policy } });
  assert.equal(
    await under("default-src 'self'; script-src 'nonce-a1=' 'strict-dynamic'"),
    '§ nonce="a1="<p>',
  );
  assert.equal(await under("default-src 'self'; script-src 'self' 'unsafe-inline'"), '§<p>');
  assert.equal(await under("img-src 'self'"), '§<p>');
  assert.equal(await under("default-src 'self'"), '<p>');
});

it('other browsers, requests and kinds of response are left alone', async () => {
  for (const options of [
    { asked: { ...FROM_BROWSER, cookie: `${replayCookie('other')}=1` } },
    { asked: { ...FROM_BROWSER, 'sec-fetch-dest': 'empty' } },
    { headers: { 'content-type': 'text/plain' } },
    { headers: { 'content-encoding': 'br' } },
  ])
    assert.equal(await sent(['<p>'], options), '<p>');
});
