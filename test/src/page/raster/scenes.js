import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { publish } from '../../../support/app.js';

/** A PNG of one color. */
export function solidPng(width, height, [red, green, blue]) {
  const png = new PNG({ width, height });
  png.data.fill(Buffer.from([red, green, blue, 255]));
  return PNG.sync.write(png);
}

const font = publish(
  '/inter.woff2',
  readFileSync('node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2'),
);
const bootstrap = publish('/bootstrap.css', readFileSync('node_modules/bootstrap/dist/css/bootstrap.css'));
const teal = publish('/teal.png', solidPng(8, 8, [0, 150, 150]));

/** Pages that are hard to redraw. `arrange` runs in the page before its picture is taken. */
export const SCENES = {
  'scrolled panes, a sticky header, the default margin and oklch': {
    body: `<h1 style="margin-top: 50px">Margins</h1>
      <header style="position: sticky; top: 0; height: 40px; background: oklch(0.6 0.15 30)">Head</header>
      <section><p style="margin: 90px 0 30px; height: 100px">Above</p></section>
      <div id="pane" style="height: 150px; overflow: auto; border: 1px solid; padding: 5px">
        <p style="position: sticky; top: 0; margin: 0; height: 20px; background: #0af"></p>
        <p style="height: 260px; width: 100.5px; background: oklch(0.8 0.12 80)">Text</p></div>
      <div id="shelf" style="display: flex; gap: 7px; overflow: auto">${'<b style="flex: 0 0 150px; background: plum">Item</b>'.repeat(8)}</div>
      <div style="position: fixed; right: 20px; bottom: 20px; width: 80px; height: 80px; border-radius: 20px; background: #080"></div>
      <iframe srcdoc="<p style='background: red'>Frame"></iframe>
      <div style="height: 2000px; margin: 30px; border: 1px solid red"></div>`,
    arrange: 'scrollTo(0, 300); pane.scrollTop = 45; shelf.scrollLeft = 60',
  },
  'a web font, pictures, SVG, shadow roots, controls and a modal': {
    head: `<style>@font-face { font-family: Own; src: url(${font}) } body { font: 15px Own; background: #eef }
      * { border: 0 solid #000 } li::marker { color: red } .tag::before { content: "» \\""; background: url(${teal}) }
      ::placeholder { font-style: italic; color: #f90 } input, button { border: revert } ::backdrop { background: #0002 }</style>`,
    body: `<p class="tag">A line that is long enough to wrap, with <b>bold</b> and <a href="#">a link</a>, so that every break has to match.</p><p style="opacity: 0">\u0001</p>
      <ol><li>One<li>Two</ol><img src="${teal}" width="40" height="30"><canvas id="drawn" width="30" height="30"></canvas>
      <svg hidden style="display: none"><symbol id="dot" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1"/></symbol></svg>
      <svg width="30" height="30" style="fill: orange"><use href="#dot"/><rect width="9" height="9" transform="translate(4 4)" fill="navy"/></svg>
      <span><template shadowrootmode="open"><u style="background: pink"><slot></slot></u></template>Slotted</span>
      <p><button>Native</button> <input id="typed"> <input placeholder="Hint" size="4"> <input type="checkbox" id="ticked"> <select><option>A<option selected>B</select></p>
      <table style="border-collapse: collapse"><tr><td style="border: 1px solid" colspan="2">Wide<tr><td>1<td>2</table>
      <div style="width: 60px; height: 30px; rotate: 20deg; background: teal; box-shadow: 0 4px 9px #0008"></div>
      <dialog id="modal" style="margin-right: 20px">Modal</dialog>`,
    arrange: `typed.value = 'Typed'; ticked.checked = true; drawn.getContext('2d').fillRect(5, 5, 20, 20); modal.showModal(); modal.blur(); document.fonts.ready`,
  },
  Bootstrap: {
    head: `<link rel="stylesheet" href="${bootstrap}">`,
    body: `<nav class="navbar bg-dark fixed-top"><span class="navbar-brand text-white ms-3">Brand</span></nav>
      <main class="container" style="margin-top: 80px"><div class="row g-3">${`<div class="col-4"><div class="card shadow-sm"><div class="card-body">
      <h5 class="card-title">Title <span class="badge bg-success">New</span></h5><p class="card-text">Some text that wraps in a narrow card.</p>
      <select class="form-select mb-2"><option>Pick</select><a class="btn btn-primary">Go</a></div></div></div>`.repeat(
        12,
      )}</div></main>`,
    arrange: `scrollTo({ top: 333, behavior: 'instant' })`,
  },
};
