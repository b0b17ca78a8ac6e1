import { readFileSync } from 'node:fs';
import { publish } from '../../../support/app.js';
import { INSECURE_HOST } from '../../../support/browser.js';
import { solidPng } from './scenes.js';

const shadow = (content) => `<span><template shadowrootmode="open">${content}</template></span>`;
const range = (attributes = '') => `<input type="range" style="appearance: none" ${attributes}>`;
const CORS = { 'access-control-allow-origin': '*' };
const THUMB = 'appearance: none; width: 30px; height: 30px';
const ICON = `url("data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg'/>")`;
const font = publish(
  '/own.woff2',
  readFileSync('node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2'),
);
publish('/theme/knob.png', solidPng(4, 4, [200, 0, 0]), CORS);

/** A stylesheet that styles sliders, from another origin. */
export const foreignSheet = (name, headers) =>
  `<link rel="stylesheet" href="${publish(`/theme/${name}.css`, `::-webkit-slider-thumb { ${THUMB}; background: url(knob.png) }`, headers).replace('127.0.0.1', INSECURE_HOST)}">`;

/** Each size rounds its baseline its own way, so some show a fault whichever the font. */
const inManySizes = (line) => Array.from({ length: 12 }, (_, step) => line(13 + step)).join('');

/** Small pages, each with one thing that computed styles alone do not give. `ratio` is an emulated one. */
export const DETAILS = {
  'the parts of controls, with custom properties and rem': {
    head: `<style>html { font-size: 24px } body { --fill: teal }
      ::-webkit-slider-runnable-track { height: 0.5rem; background: var(--fill) } progress { appearance: none; --fill: red }
      progress::-webkit-progress-value { background: var(--fill) } ::file-selector-button { border: 0; padding: 1rem; background: var(--none, gold) }
      ::-webkit-color-swatch-wrapper { padding: 0 } select { appearance: base-select } select::picker-icon { display: none }</style>`,
    body: `${range()}<progress value="0.4"></progress><input type="file"><input type="color"><select><option>One</select>`,
  },
  'the cascade among rules for parts': {
    head: `<style>@layer low, high; @layer high { .a::-webkit-slider-thumb { background: green } } @layer low { input.a::-webkit-slider-thumb { background: red } }
      ::-webkit-slider-thumb { ${THUMB} } #b::-webkit-slider-thumb { background: blue } :is(.b, .x)::-webkit-slider-thumb, p { background: red }
      .c { &::-webkit-slider-thumb { background: red; @supports (color: red) { background: black } } }
      @media print { #b::-webkit-slider-thumb { background: red } } .c:disabled::-webkit-slider-thumb { background: red }</style>`,
    body:
      range('class="a"') +
      range('id="b" class="b"') +
      range('class="c"') +
      shadow(`<style>:host input::-webkit-slider-thumb { ${THUMB}; background: purple }</style>${range()}`),
  },
  'parts styled in a scope, under container queries, and as important in layers': {
    head: `<style>::-webkit-slider-thumb { ${THUMB} } div { container-type: inline-size }
      @scope (.card) to (.plain) { input::-webkit-slider-thumb { background: blue } }
      @container (width < 200px) { input::-webkit-slider-thumb { background: green } }
      @layer low { .loud::-webkit-slider-thumb { background: black !important } } .loud::-webkit-slider-thumb { background: red !important }</style>`,
    body: `<div class="card">${range()}<p class="plain">${range()}</p></div><div style="width: 150px">${range()}</div>${range('class="loud"')}`,
  },
  'parts styled from another origin, with a picture': {
    head: foreignSheet('open', CORS),
    body: range(),
  },
  'a slider between whole numbers, and native bars in colored text': {
    body: '<p style="color: navy"><input type="range" max="1" step="0.1" value="0.3"><meter value="0.4"></meter><progress value="0.4"></progress>',
  },
  'a native button whose border has the color of its text': {
    body: '<button style="border: 3px solid; color: #0c0">Go</button>',
  },
  'a first letter and a first line': {
    head: '<style>p::first-letter { float: left; font-size: 40px } p::first-line { color: red }</style>',
    body: '<p>Once<br>upon</p>',
  },
  'placeholders in fields with a line height, and in a font of their own': {
    head: '<style>input { padding: 6px; border: 0; appearance: none } #own::placeholder { font-family: monospace; text-align: right }</style>',
    body: `${inManySizes((size) => `<input placeholder="Hint" style="font: ${size}px/1.5 sans-serif">`)}<input id="own" placeholder="Hint">`,
  },
  'monospace text of the default size': { body: '<p style="font: 16px monospace"><b>/plants/{id}</b></p>' },
  'shapes whose geometry comes from a stylesheet': {
    body: shadow(`<style>:host { --size: 40px } circle { r: calc(var(--size) / 2); cx: 30px; cy: 30px; fill: none; stroke: var(--ink, red); stroke-width: 6px }
      rect { x: 70px; width: var(--size); height: 20px; rx: 8px } path { d: path("M120 0h30v30z") }</style><svg><circle/><rect/><path/></svg>`),
  },
  'sprites and gradients that stylesheets and custom properties color': {
    head: '<style>.lid { fill: green } stop { stop-color: var(--ink) }</style>',
    body: `<svg width="0" height="0" style="--ink: blue"><linearGradient id="stops"><stop/></linearGradient><linearGradient id="wash" href="#stops"/>
      <symbol id="box"><path class="lid" d="M0 0h20v20H0z"/><path style="fill: var(--side)" d="M30 0h20v20H30z"/><path fill="url(#wash)" d="M60 0h20v20H60z"/><path fill="currentColor" d="M90 0h20v20H90z"/></symbol></svg>
      <svg><use href="#box" style="--side: red; color: orange"/><use href="#box" y="30" style="--side: gold"/></svg>`,
  },
  'one id in two shadow roots': {
    body: ['red', 'blue']
      .map((color) =>
        shadow(
          `<svg width="40"><linearGradient id="a"><stop stop-color="${color}"/></linearGradient><path fill="url(#a)" d="M0 0h30v30H0z"/></svg>`,
        ),
      )
      .join(''),
  },
  'an element that hides its children from scripts, as Stencil’s do': {
    body: '<div id="scoped"><p style="background: red">Label</p></div>',
    arrange: `void Object.defineProperty(scoped, 'childNodes', { value: [] })`,
  },
  'text that follows an SVG image under a container query, on a dense screen': {
    ratio: 3,
    head: `<style>main { container-type: inline-size } @container (width > 0) { hr { background: ${ICON} } }</style>`,
    body: '<div id="late" style="font-family: sans-serif">Early</div>',
    // All at once, so that the image and the fonts are first used in one layout.
    arrange: `late.innerHTML = '<main><hr>${inManySizes((size) => `<div style="font-size: ${size}px">Text</div>`)}</main>'; late.offsetHeight`,
  },
  'a web font inside text in a system font, on a dense screen': {
    ratio: 3,
    head: `<style>@font-face { font-family: Own; src: url(${font}) } p::before { content: "Text"; font-family: Own } p { display: flex; margin: 0 }</style>`,
    body: inManySizes(
      (size) => `<p style="font-size: ${size}px"><span style="font-family: Own">Text</span></p>`,
    ),
  },
};
