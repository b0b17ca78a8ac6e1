// Pages built on published CSS and component libraries, as their manuals show.
import { readFileSync } from 'node:fs';
import { publish } from '../../../support/app.js';
import { INSECURE_HOST } from '../../../support/browser.js';

const served = (file, headers) => publish(`/${file}`, readFileSync(`node_modules/${file}`), headers);
const link = (file) => `<link rel="stylesheet" href="${served(file)}">`;
/** From another origin, so that its rules are closed to scripts. */
const cdnLink = (file) =>
  `<link rel="stylesheet" href="${served(file, { 'access-control-allow-origin': '*' }).replace('127.0.0.1', INSECURE_HOST)}">`;
const imports = (folder, names) =>
  names.split(' ').reduce((all, name) => `${all}import '${folder(name)}';`, '');

const PICO_FORM = `<main class="container"><h2>Settings</h2>
  <div class="grid"><label>Volume <input type="range" value="30"></label><label>Tint <input id="tinted" type="color" value="#ff9500"></label></div>
  <progress value="35" max="100"></progress><input type="file">
  <div class="grid"><input type="search" placeholder="Search"><input type="date" value="2024-03-09"><select><option>Weekly</select></div>
  <label><input type="checkbox" role="switch" checked> Notify me</label><label><input type="checkbox" id="some"> Some</label>
  <button id="moved">Save</button></main>`;

const API_SPEC = {
  openapi: '3.0.0',
  info: { title: 'Plant shop', version: '1.2.0', description: 'Orders and **stock** of a small shop.' },
  servers: [{ url: '/v1' }],
  components: { securitySchemes: { key: { type: 'apiKey', in: 'header', name: 'key' } } },
  security: [{ key: [] }],
  paths: {
    '/plants': {
      get: {
        tags: ['plants'],
        summary: 'List the plants',
        parameters: [{ name: 'limit', in: 'query', schema: { type: 'integer' } }],
        responses: {
          200: { description: 'A list', content: { 'application/json': { example: [{ id: 1 }] } } },
        },
      },
      post: { tags: ['plants'], summary: 'Add a plant', responses: {} },
    },
    '/plants/{id}': { delete: { tags: ['plants'], summary: 'Remove a plant', responses: {} } },
  },
};
const swagger = (options) => ({
  head: `${link('swagger-ui-dist/swagger-ui.css')}<meta charset="utf-8"><script src="${served('swagger-ui-dist/swagger-ui-bundle.js')}"></script>`,
  body: '<div id="docs"></div>',
  script: `SwaggerUIBundle(${JSON.stringify({ dom_id: '#docs', spec: API_SPEC, validatorUrl: null, ...options })});`,
});

/**
 * `ready` is a selector to wait for, and `arrange` then runs in the page. `moved` selects the element that a test
 * moves, and `tinted` is the element that it recolors, with a script that does so. `measured` lists points for
 * Pixels mode, each as a selector and shares of that element's width and height.
 */
export const LIBRARY_PAGES = {
  'Pico CSS: a form': {
    head: link('@picocss/pico/css/pico.css'),
    body: PICO_FORM,
    measured: [
      ['progress', 0.2, 0.5],
      ['[type=range]', 0.8, 0.5],
      ['#tinted', 0.5, 0.5],
    ],
    arrange: 'some.indeterminate = true',
    tinted: ['#tinted', `element.value = '#0095ff'`],
  },
  'Pico CSS: dark, and from a CDN': {
    html: 'data-theme="dark"',
    head: cdnLink('@picocss/pico/css/pico.jade.min.css'),
    body: PICO_FORM,
    tinted: ['progress', `element.style.setProperty('--pico-progress-color', 'orange')`],
  },
  'Bootstrap: a form': {
    head: link('bootstrap/dist/css/bootstrap.css'),
    body: `<main class="container py-3 vstack gap-3"><input class="form-control" placeholder="name@example.com">
      <div class="input-group"><span class="input-group-text">@</span><input class="form-control is-invalid" placeholder="Username"></div>
      <div class="form-floating"><input class="form-control" id="city" placeholder="City" value="Ghent"><label for="city">City</label></div>
      <textarea class="form-control" placeholder="Leave a comment"></textarea><input type="file" class="form-control">
      <input type="range" class="form-range" min="0" max="5" step="0.5" value="1.5"><input type="color" class="form-control form-control-color" value="#563d7c">
      <input class="form-control" placeholder="Disabled" disabled><input type="time" class="form-control" value="09:30">
      <div class="form-check form-switch"><input class="form-check-input" type="checkbox" checked><label class="form-check-label">On</label></div>
      <p class="m-0"><span class="placeholder col-6"></span></p><div><button id="moved" class="btn btn-primary">Send</button></div></main>`,
    measured: [
      ['.form-range', 0.8, 0.5],
      ['[type=color]', 0.5, 0.5],
      ['[type=file]', 0.01, 0.5],
    ],
    tinted: ['.placeholder', `element.style.color = 'red'`],
  },
  'Bootstrap: a scrolled page under a modal': {
    head: link('bootstrap/dist/css/bootstrap.css'),
    body: `<nav class="navbar bg-body-tertiary sticky-top px-3"><a class="navbar-brand">Orders</a><button class="navbar-toggler"><span class="navbar-toggler-icon"></span></button></nav>
      <main class="container"><ol class="breadcrumb"><li class="breadcrumb-item"><a href="#">Home</a><li class="breadcrumb-item active">Orders</ol>
      <div class="table-responsive"><table class="table table-striped table-bordered"><thead><tr><th>Item<th>State<tbody>${'<tr><td>Fern in a clay pot<td><span class="badge text-bg-success">Paid</span>'.repeat(40)}</table></div></main>
      <div class="modal d-block"><div class="modal-dialog modal-dialog-centered"><div class="modal-content"><div class="modal-header"><h5 class="modal-title">Refund</h5><button class="btn-close"></button></div>
      <div class="modal-body"><ol class="list-group list-group-numbered mb-3"><li class="list-group-item">Check<li class="list-group-item active">Pay</ol>
      <div class="progress"><div class="progress-bar w-50"></div></div></div><div class="modal-footer"><button id="moved" class="btn btn-danger">Refund</button></div></div></div></div><div class="modal-backdrop show"></div>`,
    arrange: `scrollTo({ top: 217, behavior: 'instant' })`,
    tinted: ['.progress-bar', `element.style.background = 'green'`],
  },
  Shoelace: {
    head: `${link('@shoelace-style/shoelace/dist/themes/light.css')}<style>body { font-family: var(--sl-font-sans) } main { display: grid; gap: 14px; max-width: 600px }</style>`,
    script: imports(
      (name) => `@shoelace-style/shoelace/dist/components/${name}/${name}.js`,
      'progress-ring progress-bar input range switch checkbox button rating select option tag details avatar',
    ),
    body: `<main><div><sl-progress-ring value="65">65%</sl-progress-ring> <sl-avatar initials="TL"></sl-avatar></div><sl-progress-bar value="40"></sl-progress-bar>
      <sl-input label="Name" placeholder="Your name" help-text="As on your card"></sl-input><sl-input type="number" value="4"></sl-input><sl-range label="Size" value="30"></sl-range>
      <div><sl-switch checked>On</sl-switch> <sl-checkbox checked>Agree</sl-checkbox> <sl-rating value="2.5" precision="0.5"></sl-rating> <sl-tag removable>Tag</sl-tag></div>
      <sl-select placeholder="Pick one"><sl-option value="a">A</sl-option></sl-select><sl-details summary="More" open>Some details.</sl-details>
      <div><sl-button id="moved" variant="primary">Save</sl-button></div></main>`,
    ready: 'sl-rating svg',
    measured: [
      ['sl-progress-ring svg', 0.985, 0.5],
      ['sl-progress-bar', 0.2, 0.5],
    ],
    tinted: ['sl-progress-ring', `element.style.setProperty('--indicator-color', 'crimson')`],
  },
  'Material Web': {
    head: '<style>body { font-family: sans-serif } main { display: grid; gap: 16px; max-width: 600px }</style>',
    script: `import '@material/web/all.js';`,
    body: `<main><md-tabs><md-primary-tab>Video</md-primary-tab><md-primary-tab>Photos</md-primary-tab></md-tabs>
      <md-outlined-text-field label="Name" value="Fern" supporting-text="Required"></md-outlined-text-field><md-filled-text-field placeholder="Search"></md-filled-text-field>
      <md-slider value="40" ticks step="10"></md-slider><md-linear-progress value="0.6"></md-linear-progress>
      <div><md-circular-progress value="0.7"></md-circular-progress> <md-switch selected icons></md-switch> <md-checkbox checked></md-checkbox> <md-radio checked></md-radio> <md-radio></md-radio></div>
      <md-chip-set><md-filter-chip label="Green" selected></md-filter-chip><md-input-chip label="Tall"></md-input-chip></md-chip-set>
      <md-list><md-list-item>Cactus<div slot="supporting-text">Needs little water</div></md-list-item><md-divider></md-divider></md-list>
      <div><md-elevated-button>Back</md-elevated-button></div><div><md-filled-button id="moved">Next</md-filled-button></div></main>`,
    ready: 'md-filled-button button',
    tinted: ['md-linear-progress', `element.style.setProperty('--md-sys-color-primary', 'green')`],
  },
  'Swagger UI: the list': {
    ...swagger({}),
    ready: '.opblock',
    moved: '.btn.authorize',
    tinted: ['.opblock-summary-method', `element.style.background = 'purple'`],
  },
  'Swagger UI: an open operation': {
    ...swagger({ docExpansion: 'full', tryItOutEnabled: true }),
    ready: '.microlight',
    arrange: `document.querySelector('.opblock').scrollIntoView()`,
    moved: '.try-out__btn',
    tinted: ['.execute', `element.style.background = element.style.borderColor = 'purple'`],
  },
  Bulma: {
    head: link('bulma/css/bulma.css'),
    body: `<section class="hero is-link is-small"><div class="hero-body"><p class="title">Plants</p><p class="subtitle">For every window</p></div></section>
      <main class="container p-4"><div class="tabs is-boxed"><ul><li class="is-active"><a>All</a><li><a>Ferns</a></ul></div>
      <progress class="progress is-success" value="45" max="100"></progress><div class="field"><input class="input is-rounded" placeholder="Find a plant"></div>
      <div class="field"><div class="select"><select><option>Any size</select></div> <label class="checkbox"><input type="checkbox" checked> In stock</label></div>
      <div class="notification is-warning"><button class="delete"></button>Orders ship on <strong>Monday</strong>.</div>
      <div class="columns is-mobile">${'<div class="column"><div class="box"><span class="tag is-info">New</span></div></div>'.repeat(3)}</div>
      <div class="content"><ol type="i"><li>Water<li>Wait</ol></div><button id="moved" class="button is-primary">Order</button></main>`,
    tinted: ['progress', `element.classList.replace('is-success', 'is-danger')`],
  },
  daisyUI: {
    head: `${link('daisyui/daisyui.css')}<style>@layer base { * { box-sizing: border-box; border: 0 solid } } body { font-family: sans-serif } main { display: grid; gap: 14px; justify-items: start }</style>`,
    body: `<main><ul class="steps"><li class="step step-primary">Cart<li class="step step-primary">Pay<li class="step">Done</ul>
      <input type="range" class="range range-primary" value="40"><progress class="progress progress-secondary" style="width: 220px" value="60" max="100"></progress>
      <input type="file" class="file-input"><label class="input">Path <input placeholder="src/app"></label><select class="select"><option>Crimson</select>
      <div><input type="checkbox" class="toggle toggle-primary" checked> <input type="checkbox" class="checkbox" checked> <input type="radio" class="radio" checked></div>
      <div class="radial-progress" style="--value: 70">70%</div><div class="rating">${'<input type="radio" name="stars" class="mask mask-star" checked>'.repeat(3)}</div>
      <div class="tabs tabs-box"><input type="radio" name="tab" class="tab" aria-label="One" checked><input type="radio" name="tab" class="tab" aria-label="Two"></div>
      <div class="chat chat-start"><div class="chat-bubble">It has shipped.</div></div><button id="moved" class="btn btn-primary">Buy</button></main>`,
    tinted: ['progress', `element.style.color = 'green'`],
  },
};
