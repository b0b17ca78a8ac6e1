// Holds the writer against the real compilers and a real browser.
import assert from 'node:assert/strict';
import { beforeEach, it } from 'node:test';
import fc from 'fast-check';
import less from 'less';
import { transform } from 'lightningcss';
import { compileString } from 'sass';
import { newProfile } from '../../../support/browser.js';
import { styledProject } from '../../../support/rule-edits.js';

const inStyle = (text) => /<style>([^]*?)<\/style>/.exec(text)[1];
const COMPILERS = {
  css: (text) => text.replace('\uFEFF', ''),
  pcss: (text) =>
    String(
      transform({ filename: 'a.css', code: Buffer.from(text.replace('\uFEFF', '')), minify: true }).code,
    ),
  scss: (text) => compileString(text.replace('\uFEFF', '')).css,
  sass: (text) => compileString(text.replace('\uFEFF', ''), { syntax: 'indented' }).css,
  less: async (text) => (await less.render(text)).css,
  html: inStyle,
  js: (text) => new Function('css', `return ${text}`)(([only]) => only),
};

const one = fc.constantFrom;
const length = one('0', '4px', '12px', '.5rem', '1.25rem', '0.75em', '6pt');
const pixels = fc.integer({ min: 0, max: 40 }).map((number) => `${number}px`);
const color = one('red', '#08f', '#A1B2C3', 'rgb(1, 2, 3)', 'hsl(120 100% 25%)', 'rgba(0, 0, 0, 0.2)');
const words = (word, maxLength) => fc.array(word, { minLength: 1, maxLength }).map((all) => all.join(' '));
const either = (table) =>
  fc.oneof(...Object.entries(table).map(([names, value]) => fc.tuple(one(...names.split(' ')), value)));

const written = either({
  'padding margin border-radius': words(length, 4),
  'gap padding-inline': words(length, 2),
  'padding-top padding-left margin-bottom column-gap border-top-left-radius': length,
  'border border-top': fc.tuple(one('1px solid', 'dashed 2px'), color).map((all) => all.join(' ')),
  'color background border-color': color,
  'box-shadow': color.map((text) => `0 1px 2px ${text}`),
  transition: one('top .2s', 'top 150ms ease-in 1s', 'top 1s, left 2s'),
  flex: one('1', '0 1 2rem', 'none'),
});
const edited = either({
  'padding margin border-radius': words(pixels, 4),
  'gap padding-top padding-left padding-right margin-bottom row-gap border-top-left-radius border-width border-top-width':
    pixels,
  'color background-color border-color border-left-color': one(
    '#123456',
    'rgb(0, 255, 0)',
    'teal',
    '#00000033',
  ),
  'box-shadow': one('none', '0px 4px 8px #ff0000', 'rgb(0, 0, 0) 0px 1px 3px'),
  'transition-duration': one('300ms', '2s'),
  'flex-grow': one('0', '2'),
});
const sheet = fc.record({
  language: one(...Object.keys(COMPILERS)),
  declarations: fc.array(written, { minLength: 1, maxLength: 5 }),
  gap: one(' ', '\n  ', '\r\n\t', ' /* a; } */\n    '),
  last: one(';', ''),
  mark: one('', '\uFEFF'),
});

function textOf({ language, declarations, gap, last, mark }) {
  const lines = declarations.map((pair) => pair.join(': '));
  if (language === 'sass') return `.b\n  padding: 4px\n.a\n  ${lines.join('\n  ')}\n.c\n  color: red\n`;
  const css = `.b { top: 4px }\n.a {${gap}${lines.join(`;${gap}`)}${last}${gap}}\n.c { left: 1px }`;
  return { html: `<style>${css}</style>`, js: `css\`${css}\`` }[language] ?? mark + css;
}

let page;
beforeEach(async () => {
  page = await (await newProfile()).newPage();
  await page.setContent(
    '<style></style><body style="font-size: 20px"><p class="a"></p><p class="b"></p><p class="c"></p>',
  );
});

/** Loads a sheet and makes the edits in its rule. Returns what was there for each, and all that is then on screen. */
const show = (css, edits = []) =>
  page.evaluate(
    ([text, pairs]) => {
      const holder = document.querySelector('style');
      holder.textContent = text;
      const { style } = [...holder.sheet.cssRules].find((rule) => rule.selectorText === '.a');
      const { cssText } = style;
      const seen = pairs.map(([name]) => style.getPropertyValue(name));
      for (const [name, value] of pairs) style.setProperty(name, value);
      const screen = [...document.querySelectorAll('p')].map((element) => {
        for (const animation of element.getAnimations()) animation.finish();
        const computed = getComputedStyle(element);
        // A list of durations repeats itself.
        const once = (name) => computed.getPropertyValue(name).replace(/^([\d.]+s), \1$/, '$1');
        const rounded = (name) => once(name).replace(/[\d.]+(?=px)/g, (n) => Number(n).toFixed(1));
        return Object.fromEntries([...computed].map((name) => [name, rounded(name)]));
      });
      return { cssText, seen, screen };
    },
    [css, edits],
  );

it('after a save, a clean load shows what was on screen, and the rest of the file is as it was', async (t) => {
  const edits = fc.uniqueArray(edited, {
    minLength: 1,
    maxLength: 3,
    selector: ([name]) => name.split('-')[0],
  });
  // A physical edit of a logical declaration is the page's to describe.
  const isPlain = ({ declarations }, pairs) =>
    !declarations.some(([name]) => name === 'padding-inline') ||
    !pairs.some(([name]) => name.startsWith('padding'));
  const check = async (given, pairs) => {
    fc.pre(isPlain(given, pairs));
    const [name, text, compile] = [`a.${given.language}`, textOf(given), COMPILERS[given.language]];
    const app = styledProject(t, { [name]: text });
    const { cssText, seen, screen } = await show(await compile(text), pairs);
    const { skipped } = await app.save(
      ...pairs.map(([property, value], at) => ({
        sheet: '',
        text: cssText,
        property,
        value,
        seen: seen[at] ? `${property}: ${seen[at]}` : undefined,
      })),
    );
    assert.deepEqual(skipped, []);
    const saved = app.read(name);
    assert.deepEqual((await show(await compile(saved))).screen, screen, saved);
    const around = (all) => [
      all.slice(0, all.indexOf('.a')),
      all.slice(all.indexOf('.c')),
      all.match(/\/\*.*?\*\//g),
    ];
    assert.deepEqual(around(saved), around(text));
  };
  await fc.assert(fc.asyncProperty(sheet, edits, check), {
    seed: 16,
    numRuns: Number(process.env.RUNS ?? 80),
  });
});

it('any text is either refused, or reaches the browser as that one value', async (t) => {
  const piece = one(
    ...'"\'\\;:{}()[]/*$@#!<>&+-%,` \n'.split(''),
    '"a"',
    '1px',
    '2',
    'red',
    'url(',
    'calc(',
    '//',
    'style',
    'if(',
    'e(',
    'null',
    'é',
  );
  const value = fc.array(piece, { minLength: 1, maxLength: 5 }).map((all) => all.join(''));
  const text = fc.oneof(
    value,
    value.map((inner) => `"${inner}"`),
  );
  const read = (css) =>
    page.evaluate((all) => {
      const parsed = new CSSStyleSheet();
      parsed.replaceSync(all);
      return [...parsed.cssRules].map(({ cssText }) => cssText);
    }, css);
  const sheetWith = (language, content) =>
    textOf({
      language,
      declarations: [
        ['content', content],
        ['top', '1px'],
      ],
      gap: '\n  ',
      last: ';',
      mark: '',
    });
  const check = async (language, content) => {
    const name = `a.${language}`;
    const app = styledProject(t, { [name]: sheetWith(language, 'none') });
    const { written } = await app.save({ sheet: '', seen: 'content: none', value: content });
    if (!written.length) return assert.deepEqual(app.changed(), {});
    assert.equal(app.read(name), sheetWith(language, content.trim()));
    const expected = await read(
      COMPILERS[language === 'sass' ? 'sass' : 'css'](
        sheetWith(language === 'sass' ? 'sass' : 'css', 'none'),
      ).replace('none', () => content),
    );
    assert.deepEqual(await read(await COMPILERS[language](app.read(name))), expected);
  };
  await fc.assert(fc.asyncProperty(one('css', 'scss', 'sass', 'less', 'html', 'js'), text, check), {
    seed: 16,
    numRuns: Number(process.env.RUNS ?? 400),
  });
});
