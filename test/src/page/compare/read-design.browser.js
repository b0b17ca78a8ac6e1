import { expect } from 'chai';
import { readDesign } from '../../../../src/page/compare/read-design.js';

const bytes = (...parts) =>
  Uint8Array.from(
    parts.flatMap((part) =>
      typeof part === 'string' ? [...part].map((letter) => letter.charCodeAt(0)) : [...part],
    ),
  );
const long = (value) => new Uint8Array(Int32Array.of(value).buffer);
const outcome = (content) =>
  readDesign(new File([content], 'It')).then(
    ({ width, height }) => `${width} × ${height}`,
    ({ message }) => message,
  );

const canvas = new OffscreenCanvas(30, 20);
canvas.getContext('2d').fillRect(0, 0, 9, 9);
const jpeg = new Uint8Array(await (await canvas.convertToBlob({ type: 'image/jpeg' })).arrayBuffer());
const avif = new Uint8Array(await (await fetch('/test/components/tools/compare/red.avif')).arrayBuffer());
const secondMarker = 4 + jpeg[5];
const insert = (at, extra) => bytes(jpeg.subarray(0, at), extra, jpeg.subarray(at));
const thumbnail = [0xff, 0xe5, 0, 6, 0xff, 0xd8, 0xff, 0xd9];
const gif = bytes(
  'GIF89a',
  [1, 0, 1, 0, 0x80, 0, 0, 0, 0, 0, 9, 9, 9],
  '!',
  [0xf9, 4, 0, 0, 0, 0, 0],
  ',',
  [0, 0, 0, 0, 1, 0, 1, 0, 0, 2, 2, 0x44, 1, 0],
  ';',
);
const bmp = (width, height) =>
  bytes('BM', ...[0, 0, 54, 40, width, height].map(long), [1, 0, 24, 0], new Uint8Array(24 + 24));

for (const [name, content] of Object.entries({
  'a JPEG with a fill byte before its first marker': insert(2, [0xff]),
  'a JPEG with fill bytes before a later marker': insert(secondMarker, [0xff, 0xff, 0xff]),
  'a JPEG with a fill byte before its end': insert(jpeg.length - 2, [0xff]),
  'a JPEG with stray bytes between segments': insert(secondMarker, [0, 0]),
  'a JPEG with a marker that has no length': insert(secondMarker, [0xff, 0xd0]),
  'a JPEG with a video after it': bytes(jpeg, 'ftypmp42'),
  'an AVIF with a line end after it': bytes(avif, '\r\n'),
  'a GIF': gif,
  'a BMP': bmp(3, -2),
})) {
  it(`${name} opens at the size that the browser gives it`, async () => {
    const { width, height } = await createImageBitmap(new Blob([content]));
    expect(await outcome(content)).to.equal(`${width} × ${height}`);
  });
}

for (const [svg, size] of [
  ['<svg height="48" viewBox="0 0 24 12"></svg>', '96 × 48'],
  ['<svg width=" 2e2 " viewBox="0 0 24 12"></svg>', '200 × 100'],
  ['<svg aria-label="a > b" width="100%" viewBox="0,0,24,12"></svg>', '24 × 12'],
  ['<!-- <html> <svg width="1"> --><svg viewBox="0 0 24 12"></svg>', '24 × 12'],
  ['<svg xmlns = "http://www.w3.org/2000/svg" viewBox="0 0 24 12"/>', '24 × 12'],
  ['<s:svg xmlns:s="http://www.w3.org/2000/svg" viewBox="0 0 24 12"></s:svg>', '24 × 12'],
  ['<svg viewBox="0 0 24 12"><use xlink:href="#a"/></svg>', '24 × 12'],
  ['\n<?xml version="1.0"?>\n<!DOCTYPE svg [<!ENTITY a "b">]>\n<svg viewBox="0 0 24 12"></svg>', '24 × 12'],
]) {
  it(`${svg.replaceAll('\n', ' ')} is ${size}`, async () => expect(await outcome(svg)).to.equal(size));
}

it('a file that is cut short or too large says so, whatever is in its header', async () => {
  const cut = [
    insert(secondMarker, [0xff, ...thumbnail]),
    insert(secondMarker, [0, ...thumbnail]),
    gif,
    bmp(3, 2),
  ];
  for (const whole of cut) expect(await outcome(whole.subarray(0, -4))).to.contain('cut short');
  expect(await outcome(bmp(20_000, 20_000))).to.contain('the most is 100 megapixels');
});
