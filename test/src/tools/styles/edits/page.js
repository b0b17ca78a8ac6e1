// A page whose tests make edits as Inspect's rows do.
import { openApp } from '../../../../support/app.js';
import { eventually } from '../../../../support/browser.js';

export const DRIVER = `
  import { styleEdits } from './src/tools/styles/edits/style-edits.ts';
  import { history as steps } from './src/core/history.ts';
  window.$ = (path) => path.split(' >>> ').reduce((at, one) => (at.shadowRoot ?? at).querySelector(one), document);
  window.steps = steps;
  window.edits = styleEdits();
  edits.follow(new AbortController().signal);`;

/** Nothing but the closed overlay. */
export const CLOSED = 'window.overlay = mountOverlay();';

export const openPage = ({ css = '', head = '', script = '', ...app }) =>
  openApp({ ...app, head: head + (css && `<style>${css}</style>`), script: DRIVER + CLOSED + script });

export const set = (page, selector, property, value, options) =>
  page.evaluate(
    ([path, ...rest]) => {
      window.edits.setStyle(window.$(path), ...rest);
      window.steps.endGesture();
    },
    [selector, property, value, options],
  );

export const setText = (page, selector, text) =>
  page.evaluate(
    ([path, value]) => {
      const node = [...window.$(path).childNodes].find((child) => child.nodeType === 3 && child.data.trim());
      window.edits.setText(node, value);
      window.steps.endGesture();
    },
    [selector, text],
  );

/** The computed value on each element that a selector finds, in shadow roots too. */
export const shown = (page, selector, property) =>
  page.locator(selector).evaluateAll(
    (all, name) =>
      all
        .filter((one) => !one.getRootNode().host?.localName.startsWith('tl-'))
        .map((one) => getComputedStyle(one).getPropertyValue(name))
        .join(' | '),
    property,
  );

export const shows = (page, selector, property, expected) =>
  eventually(() => shown(page, selector, property), expected);

export const factsOf = (page, selector, property) =>
  page.evaluate(
    ([path, name]) => {
      const { inheritedFrom, variables, ...facts } = window.edits.styleOf(window.$(path), name);
      const used = variables.map(({ holder, ...variable }) => ({ ...variable, holder: holder?.localName }));
      return { ...facts, inheritedFrom: inheritedFrom?.localName, variables: used };
    },
    [selector, property],
  );

export const placesOf = (page) =>
  page.evaluate(async () =>
    Object.values(await window.edits.placesOf(Object.keys(window.tweakStore.changes()))),
  );

export const problems = (page) =>
  page.evaluate(() => window.edits.list().flatMap(({ problem }) => problem ?? []));

/** All that the page's markup and sheets say. */
export const snapshot = (page) =>
  page.evaluate(() => [
    document.body.innerHTML.replace(/<tl-overlay.*/s, ''),
    document.documentElement.getAttributeNames(),
    [...document.styleSheets, ...document.adoptedStyleSheets].map((sheet) =>
      [...sheet.cssRules].map(({ cssText }) => cssText),
    ),
  ]);

export const mark = (name) => `data-tl-source="src/App.tsx:1:1:${name}"`;
