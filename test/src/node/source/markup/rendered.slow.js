import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, it } from 'node:test';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import postcss from 'postcss';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { compile } from 'svelte/compiler';
import * as svelteInternals from 'svelte/internal/server';
import { render as renderSvelte } from 'svelte/server';
import { compile as compileTailwind } from 'tailwindcss';
import tailwind3 from 'tailwindcss-3';
import { parse as parseVue } from 'vue/compiler-sfc';
import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { newProfile } from '../../../../support/browser.js';
import { markupApp, TAILWIND_3, TAILWIND_4 } from '../../../../support/markup-app.js';
import { markupProperties } from '../../../../support/markup-properties.js';

const app = markupApp();

const LANGUAGES = [
  {
    file: 'a.jsx',
    wrap: (markup) => `const on = true, page = ${markup};`,
    render: (text) =>
      renderToStaticMarkup(
        new Function('React', `${transformSync(text, { loader: 'jsx' }).code}; return page`)({
          createElement,
        }),
      ),
    text: ['§<p>\r\n Old\r\n </p>', "§<p>{on ? 'Old' : 1}</p>", '§<p>{`Old`}</p>', '§<p children="Old" />'],
    style: ["§<p style={{ fontFamily: 'Old' }} />", '§<p />'],
  },
  {
    file: 'a.vue',
    wrap: (markup) => `<template>${markup}</template>`,
    render: (text) => renderToString(createSSRApp({ template: parseVue(text).descriptor.template.content })),
    text: ['§<p>Old</p>', "§<p>{{ 1 ? 'Old' : 2 }}</p>"],
    style: ['§<p style="font-family: Old" />', `§<p :style="{ fontFamily: 'Old' }" />`, '§<p />'],
  },
  {
    file: 'a.svelte',
    render(text) {
      const code = compile(text, { generate: 'server' })
        .js.code.replace(/^import.*/gm, '')
        .replace('export default', 'return');
      return renderSvelte(new Function('$', code)(svelteInternals)).body;
    },
    text: ['§<p>Old</p>', "§<p>{Date ? 'Old' : 2}</p>"],
    style: [
      '§<p style="font-family: Old"></p>',
      '§<p style:font-family="Old"></p>',
      "§<p style:font-family={'Old'}></p>",
      '§<p></p>',
    ],
  },
  {
    file: 'a.html',
    render: (text) => text,
    text: ['§<p>Old</p>'],
    style: ["§<p style='font-family: Old'></p>", '§<p style=font-family:Old></p>', '§<p></p>'],
  },
];

for (const language of LANGUAGES)
  describe(`what the compiler renders of ${language.file}`, () => {
    const properties = markupProperties(app, language);
    for (const kind of ['text', 'style'])
      for (const sample of language[kind])
        it(`is the ${kind} that was saved to ${JSON.stringify(sample)}`, () => properties[kind](sample));
  });

const pixels = (min) =>
  fc
    .oneof(
      fc.integer({ min, max: 100 }),
      fc.integer({ min: min / 4, max: 25 }).map((step) => step * 4),
    )
    .map((size) => `${size}px`);
const colors = fc.oneof(
  fc.constantFrom('#ffffff', '#ef4444', '#fb2c36', 'rgba(0, 0, 0, 0.25)', 'transparent'),
  fc
    .tuple(fc.nat(255), fc.nat(255), fc.nat(255), fc.constantFrom(1, 0.5, 0.37))
    .map((parts) => `rgba(${parts.join(', ')})`),
);
const VALUES = {
  ...Object.fromEntries(
    'padding padding-left padding-right padding-top border-radius border-top-left-radius gap column-gap font-size width height border-top-width'
      .split(' ')
      .map((property) => [property, pixels(0)]),
  ),
  'margin-top': pixels(-100),
  'margin-bottom': pixels(-100),
  'letter-spacing': pixels(-4),
  color: colors,
  'background-color': colors,
  opacity: fc.nat(100).map((percent) => String(percent / 100)),
  'font-weight': fc.integer({ min: 2, max: 18 }).map((half) => String(half * 50)),
};
const START =
  'flex p-4 px-2 my-1 size-8 gap-2 rounded-lg rounded-t-sm border text-sm text-black bg-white font-bold';
const edits = fc.uniqueArray(
  fc
    .constantFrom(...Object.keys(VALUES))
    .chain((property) => VALUES[property].map((value) => ({ in: 'utility', property, value }))),
  { selector: ({ property }) => property, minLength: 1, maxLength: 5 },
);

const require = createRequire(import.meta.url);
const VERSIONS = {
  4: {
    files: TAILWIND_4,
    async cssFor(classes) {
      return (await compileTailwind(readFileSync(require.resolve('tailwindcss/index.css'), 'utf8'))).build(
        classes,
      );
    },
  },
  3: {
    files: TAILWIND_3,
    cssFor: async (classes) =>
      (
        await postcss(tailwind3({ content: [{ raw: classes.join(' ') }] })).process(
          '@tailwind base; @tailwind utilities;',
          { from: undefined },
        )
      ).css,
  },
};

for (const [version, { files, cssFor }] of Object.entries(VERSIONS))
  it(`Tailwind ${version} compiles the saved classes to what the edits showed`, async () => {
    const { open } = markupApp(files);
    const cases = [];
    for (const batch of fc.sample(edits, { seed: 16, numRuns: 120 })) {
      const { reasons, texts } = await open(
        { 'a.html': `§<p class="${START}"></p>` },
        { classes: START },
      ).save(...batch);
      assert.deepEqual(reasons, []);
      // The edit of one side stands over that of all.
      const style = batch
        .toSorted((a, b) => a.property.length - b.property.length)
        .map(({ property, value }) => `${property}: ${value}`);
      cases.push({ saved: texts[0], edited: `<p class="${START}" style="${style.join('; ')}"></p>` });
    }
    const classes = [START, ...cases.map(({ saved }) => saved.split('"')[1])].flatMap((list) =>
      list.split(' '),
    );
    const page = await (await newProfile()).newPage();
    await page.setContent(
      `<style>${await cssFor(classes)}</style>${cases.map(({ saved, edited }) => saved + edited).join('')}`,
    );
    const looks = await page.$$eval(
      'p',
      (all, properties) => {
        const pen = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
        const painted = (color) => {
          pen.reset();
          pen.fillStyle = color;
          pen.fillRect(0, 0, 1, 1);
          return pen.getImageData(0, 0, 1, 1).data.join();
        };
        const read = (style, name) => (name.endsWith('color') ? painted(style[name]) : style[name]);
        return all.map((one) => properties.map((name) => `${name}: ${read(getComputedStyle(one), name)}`));
      },
      Object.keys(VALUES),
    );
    cases.forEach(({ saved }, at) => assert.deepEqual([saved, looks[2 * at]], [saved, looks[2 * at + 1]]));
  });
