import { readFileSync } from 'node:fs';
import { solidPng } from '../page/raster/scenes.js';

const head = `<!doctype html><html lang="en"><link rel="icon" href="data:,"><meta name="viewport" content="width=device-width">
  <link rel="stylesheet" href="/shop.css"><script type="module" src="/main.js"></script>`;

/** A checkout with one of each thing that is hard to show or to act on. */
export const SHOP = {
  'index.html': `${head}<title>Shop</title><h1>Checkout</h1><div id="react"></div>
    <p><input id="pin" type="password" value="hush-at-first" aria-label="Pin"> <input type="hidden" value="hush-token">
    <select id="size" aria-label="Size"><option>Small<option>Large</select>
    <p><x-note></x-note> <button id="more" popovertarget="tip">More</button> <span id="tip" popover>A tip</span>
    <p><iframe title="Gift" width="200" height="70" srcdoc="<input id='gift' aria-label='Gift'>"></iframe>
    <p><canvas id="flat" width="40" height="40"></canvas> <canvas id="deep" width="40" height="40"></canvas>
    <img id="served" src="/teal.png" alt=""> <img id="blob" alt="">
    <p><a id="next" href="/thanks.html">Order</a><div style="height: 2000px"></div>`,
  'thanks.html': `${head}<title>Thanks</title><h1>Thanks</h1><button id="again" onclick="this.textContent = 'Again!'">Again</button>`,
  'public/shop.css': `@font-face { font-family: Shop; src: url(inter.woff2) }
    h1 { font-family: Shop; color: rgb(0 0 100); margin: 0 }`,
  'public/inter.woff2': readFileSync(
    'node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2',
  ),
  'public/teal.png': solidPng(8, 8, [0, 150, 150]),
  'main.js': `import { createElement as h, useState } from 'react';
    import { createRoot } from 'react-dom/client';
    function Form() {
      const [name, setName] = useState('');
      return h('form', { onSubmit: (event) => (event.preventDefault(), (window.sent = name), setName('')) },
        h('input', { id: 'name', 'aria-label': 'Name', value: name, onChange: (event) => setName(event.target.value.toUpperCase()) }));
    }
    customElements.define('x-note', class extends HTMLElement {
      constructor() {
        super();
        const sheet = new CSSStyleSheet();
        sheet.replaceSync('input { color: rgb(0 100 0) }');
        Object.assign(this.attachShadow({ mode: 'open' }), { innerHTML: '<input aria-label="Note">', adoptedStyleSheets: [sheet] });
      }
    });
    if (window.react) {
      createRoot(window.react).render(h(Form));
      window.paint = (color) => Object.assign(window.flat.getContext('2d'), { fillStyle: color }).fillRect(0, 0, 40, 40);
      window.paint('red');
      const gl = window.deep.getContext('webgl');
      gl.clearColor(0, 1, 0, 1);
      window.spin = () => (gl.clear(gl.COLOR_BUFFER_BIT), window.isStill || requestAnimationFrame(window.spin));
      window.blob.src = URL.createObjectURL(await (await fetch('/teal.png')).blob());
    }`,
};
