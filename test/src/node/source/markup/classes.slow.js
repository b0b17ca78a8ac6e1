import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { markupApp, TAILWIND_3, TAILWIND_4 } from '../../../../support/markup-app.js';

const set = (property, value, utility, more) => ({ in: 'utility', property, value, utility, ...more });

const THEME = `@import "tailwindcss";
@import "./brand.css";
@theme inline { --color-primary: var(--primary); --color-card: var(--card); --radius-md: calc(var(--radius) - 2px); }
:root { --primary: oklch(0.5 0.1 250); --card: #fff; --radius: 0.75rem; }
.dark { --primary: #abcdef; --card: #111; }`;
const app = markupApp({
  ...TAILWIND_4,
  'app.css': THEME,
  'brand.css': '@theme { --color-brand: #ff5500; --text-hero: 5.5rem; }',
});

/** Each case is the classes before, those after, and the edits. */
function tryClasses({ assertSaves }, cases) {
  for (const [before, after, ...edits] of cases)
    it(`turns "${before}" into "${after}"`, () =>
      assertSaves({ 'a.html': `§<p class="«${before}→${after}»">Hi</p>` }, { classes: before }, ...edits));
}

describe('Tailwind 4', () => {
  const sides = (value, utility) =>
    ['top', 'right', 'bottom', 'left'].map((side) => set(`padding-${side}`, value, utility));
  tryClasses(app, [
    ['flex text-sm p-4', 'flex text-2xl p-4', set('font-size', '24px', 'text-sm')],
    ['text-sm', 'text-[23px]', set('font-size', '23px', 'text-sm')],
    ['text-sm/6', 'text-hero/6', set('font-size', '88px', 'text-sm/6')],
    ['p-2 md:hover:p-4', 'p-2 md:hover:p-13', set('padding', '52px', 'md:hover:p-4')],
    ['p-[1.1rem]', 'p-[1.4375rem]', set('padding', '23px', 'p-[1.1rem]')],
    ['mt-2!', '-mt-3!', set('margin-top', '-12px', 'mt-2!')],
    ['-mt-2', 'mt-0', set('margin-top', '0px', '-mt-2')],
    ['mt-2', 'mt-auto', set('margin-top', 'auto', 'mt-2')],
    ['p-4 flex', 'p-4 pt-6 flex', set('padding-top', '24px', 'p-4')],
    ['px-4 pl-1', 'px-4 pl-6', set('padding-left', '24px', 'pl-1')],
    ['ps-4', 'ps-6', set('padding-left', '24px', 'ps-4')],
    ['p-4 flex', 'p-6 flex', ...sides('24px', 'p-4')],
    ['px-4 flex py-2', 'p-6 flex', set('padding', '24px', 'px-4')],
    ['p-4', 'px-6 py-2', set('padding', '8px 24px', 'p-4')],
    ['p-4', 'p-4 px-6', set('padding-left', '24px', 'p-4'), set('padding-right', '1.5rem', 'p-4')],
    [
      'p-4 text-sm',
      'p-1 text-lg gap-2',
      set('padding', '4px', 'p-4'),
      set('font-size', '18px', 'text-sm'),
      set('gap', '8px'),
    ],
    ['size-4', 'size-4 w-full', set('width', '100%', 'size-4')],
    ['gap-4', 'gap-4 gap-x-px', set('column-gap', '1px', 'gap-4')],
    ['rounded-sm', 'rounded-md', set('border-radius', '10px', 'rounded-sm')],
    ['rounded-lg', 'rounded-lg rounded-tl-none', set('border-top-left-radius', '0px', 'rounded-lg')],
    ['border border-black', 'border-2 border-black', set('border-width', '2px', 'border')],
    ['bg-black', 'bg-red-500', set('background-color', '#fb2c36', 'bg-black')],
    ['bg-black', 'bg-brand/50', set('background-color', '#ff550080', 'bg-black')],
    ['bg-black', 'bg-primary', set('background-color', 'oklch(0.5 0.1 250)', 'bg-black')],
    ['bg-black', 'bg-primary', set('background-color', 'var(--primary)', 'bg-black')],
    ['bg-primary', 'bg-primary/40', set('background-color', 'rgba(171, 205, 239, 0.4)', 'bg-primary')],
    ['bg-black', 'bg-white', set('background-color', 'rgb(255, 255, 255)', 'bg-black')],
    ['text-sm text-black', 'text-sm text-[#123456]', set('color', '#123456', 'text-black')],
    ['text-sm', 'text-[length:var(--big)]', set('font-size', 'var(--big)', 'text-sm')],
    ['font-bold font-sans', 'font-medium font-sans', set('font-weight', '500', 'font-bold')],
    ['font-sans', "font-['Open_Sans',serif]", set('font-family', '"Open Sans", serif', 'font-sans')],
    ['flex', 'grid', set('display', 'grid', 'flex')],
    ['opacity-50', 'opacity-37', set('opacity', '0.37', 'opacity-50')],
    ['duration-100', 'duration-250', set('transition-duration', '0.25s', 'duration-100')],
    ['leading-6', 'leading-tight', set('line-height', '1.25', 'leading-6')],
    ['shadow-md', 'shadow-xs', set('box-shadow', 'rgba(0, 0, 0, 0.05) 0px 1px 2px 0px', 'shadow-md')],
    ['shadow-md', 'shadow-[0_0_3px_red]', set('box-shadow', '0 0 3px red', 'shadow-md')],
    ['flex', 'flex [word-spacing:3px]', set('word-spacing', '3px')],
    ['[word-spacing:3px]', '[word-spacing:4px]', set('word-spacing', '4px', '[word-spacing:3px]')],
    [
      'flex',
      'flex hover:underline',
      set('text-decoration-line', 'underline', undefined, { variants: ['hover'] }),
    ],
    ['flex', 'flex mb-6', set('margin-bottom', '24px', 'space-y-4')],
  ]);

  it('says what else a class sets', async () => {
    const alsoSets = async (classes, value) =>
      (
        await app
          .open({ 'a.html': `§<p class="${classes}">` }, { classes })
          .preview(set('font-size', value, 'text-sm'))
      )[0].alsoSets;
    assert.deepEqual(await alsoSets('text-sm', '20px'), { 'line-height': '1.4' });
    assert.deepEqual(await alsoSets('text-sm', '23px'), { 'line-height': 'unset' });
    assert.equal(await alsoSets('text-sm leading-6', '24px'), undefined);
  });

  it('offers the theme’s scale', async () => {
    const steps = await app.project.scale({ property: 'border-radius', units: { rem: 16 } });
    assert.deepEqual(
      steps.slice(0, 5).map(({ utility, value }) => `${utility} ${value}`),
      ['rounded-none 0', 'rounded-xs 2px', 'rounded-sm 4px', 'rounded-lg 8px', 'rounded-md 10px'],
    );
    assert.deepEqual(await markupApp().project.scale({ property: 'padding', units: {} }), []);
  });

  it('follows a change of the theme, and keeps a prefix', async () => {
    const { assertSaves, folder } = markupApp({
      ...TAILWIND_4,
      'app.css': '@import "tailwindcss" prefix(tw);',
    });
    const save = (to) =>
      assertSaves(
        { 'a.html': `§<p class="tw:md:p-«1→${to}»">` },
        { classes: 'tw:md:p-1' },
        set('padding', '20px', 'tw:md:p-1'),
      );
    await save(5);
    folder.write({ 'app.css': '@import "tailwindcss" prefix(tw); @theme { --spacing: 10px; }' });
    await save(2);
  });

  for (const value of ['red; } body {', '</style>', '${x}', '{{ x }}', 'a"b', 'red */', '1px] flex x-[1px'])
    it(`refuses the value ${value}`, () =>
      app.assertRefuses(
        { 'a.html': '§<p class="p-4">' },
        { classes: 'p-4' },
        set('padding', value, 'p-4'),
        /not one CSS value/,
      ));
});

describe('Tailwind 3', () => {
  const config = `module.exports = { prefix: 'tw-', theme: { extend: { spacing: { huge: '99px' }, colors: { primary: 'hsl(var(--primary))' } } } };`;
  const old = markupApp({
    ...TAILWIND_3,
    'tailwind.config.js': config,
    'app.css': '@layer base { :root { --primary: 210 50% 40%; } }',
  });
  tryClasses(old, [
    ['md:tw-text-sm', 'md:tw-text-2xl', set('font-size', '24px', 'md:tw-text-sm')],
    ['!tw-mt-2', '!-tw-mt-huge', set('margin-top', '-99px', '!tw-mt-2')],
    ['tw-p-4', 'tw-p-4 tw-pl-[52px]', set('padding-left', '52px', 'tw-p-4')],
    ['tw-bg-black', 'tw-bg-red-500/50', set('background-color', 'rgba(239, 68, 68, 0.5)', 'tw-bg-black')],
    [
      'tw-bg-black',
      'tw-bg-primary/[0.37]',
      set('background-color', 'rgba(51, 102, 153, 0.37)', 'tw-bg-black'),
    ],
    ['tw-text-black', 'tw-text-[#123456]', set('color', '#123456', 'tw-text-black')],
    [
      'tw-flex',
      'tw-hidden [word-spacing:3px]',
      set('display', 'none', 'tw-flex'),
      set('word-spacing', '3px'),
    ],
  ]);
});

describe('where a class is written', () => {
  const P = '«p-4→p-6»';
  const edit = set('padding', '24px', 'p-4');
  const jsx = (code, before = '') => ({
    'a.tsx': `${before}\nexport const A = ({ on, size, className }) => §<p className=${code}>p-4</p>;`,
  });
  const vue = (attributes, script = '') => ({
    'a.vue': `<script setup>${script};</script><template><div>§<p ${attributes} /></div></template>`,
  });
  for (const [name, files, classes = 'p-4'] of [
    ['a string of several lines', jsx(`"\r\n  md:p-4\r\n  ${P}\r\n"`), 'md:p-4 p-4'],
    ['a template', jsx(`{\`${P} text-\${size} \${on ? 'flex' : ''}\`}`)],
    ['cn()', jsx(`{cn('flex', size === 'p-4' && "${P}", className)}`), 'flex p-4'],
    ['a key of clsx()', jsx(`{clsx({ '${P}': on, flex: !on })}`)],
    ['the branch that the other classes point to', jsx(`{on ? 'p-4 flex' : '${P} grid'}`), 'p-4 grid'],
    ['a constant', jsx('{SIZES[size]}', `const SIZES = { small: 'p-2', big: '${P}' } as const;`)],
    ['a function', jsx('{pad(on)}', `function pad(on) { if (on) return '${P}'; return 'p-1'; }`)],
    [
      'a variant of cva()',
      jsx(
        '{cn(card({ size, className }))}',
        `const card = cva('flex', { variants: { size: { a: 'h-8 p-4', b: 'h-9 ${P}' } } });`,
      ),
      'flex h-9 p-4',
    ],
    [
      'a slot of tv()',
      jsx('{card().title()}', `const card = tv({ slots: { title: ['flex', '${P}'] } });`),
      'flex p-4',
    ],
    [
      'an imported constant',
      { ...jsx('{CARD}', "import { CARD } from './look';"), 'look.ts': `export const CARD = '${P}';` },
    ],
    ['Vue’s array', vue(`class="flex" :class="[on ? '${P}' : 'p-1', { grid }]"`), 'flex p-4'],
    ['a constant of Vue', vue(':class="look"', `const look = computed(() => ({ '${P}': on }))`)],
    ['Svelte’s text', { 'a.svelte': `§<p class="flex {on ? '${P}' : ''} m-{n}"></p>` }, 'flex p-4'],
    ['Svelte’s directive', { 'a.svelte': `§<p class:${P}={on}></p>` }],
    ['an attribute with no quotes', { 'a.html': '§<p class=«p-4→"p-6"»>' }],
  ])
    it(`changes it in ${name}`, () => app.assertSaves(files, { classes }, edit));

  it('follows it through a tag whose name is a variable, and through asChild', async () => {
    const button = {
      'button.tsx': `const look = cva('${P}');
        function Button({ asChild, className, ...props }) {
          const Comp = asChild ? Slot : 'button';
          return §<Comp className={cn(look({ className }))} {...props} />;
        }`,
    };
    await app.assertSaves(button, { classes: 'p-4', tag: 'button' }, edit);
    const files = { 'page.tsx': '<Button asChild>§<a href="/" /></Button>', ...button };
    await app.assertSaves(files, { classes: 'p-4' }, edit);
  });

  it('gives a bare key its quotes', () =>
    app.assertSaves(
      vue(`:class="{ «flex→'inline-flex': flex» }"`),
      { classes: 'flex' },
      set('display', 'inline-flex', 'flex'),
    ));

  const button = (base) =>
    `export const Button = ({ className, ...rest }) => §<button className={cn('${base}', className)} {...rest} />;`;
  it('changes the class that a parent passes, and leaves the component’s own', () =>
    app.assertSaves(
      {
        'button.tsx': button('flex px-4 py-2'),
        'page.tsx': 'export default () => §<Button className="«px-8→p-6»" />;',
      },
      { classes: 'flex py-2 px-8' },
      set('padding', '24px', 'py-2'),
    ));

  it('follows a prop of any name, and no other', () =>
    app.assertSaves(
      {
        'card.tsx': 'export const Card = (props) => §<h2 className={`flex ${props.titleClass}`} />;',
        'page.tsx': `const page = §<Card className="p-4" titleClass="${P}" />;`,
      },
      { classes: 'flex p-4' },
      edit,
    ));

  it('does not merge the classes of two branches', () =>
    app.assertSaves(
      jsx("{clsx('«px-4→px-6»', on && '«py-2→py-6»')}"),
      { classes: 'px-4 py-2' },
      set('padding-inline', '24px', 'px-4'),
      set('padding-block', '24px', 'py-2'),
    ));

  it('writes nothing that tailwind-merge would drop', () =>
    app.assertSaves(
      jsx("{cn('«→text-[88px] »leading-none text-white')}"),
      { classes: 'leading-none text-white' },
      set('font-size', '88px'),
    ));

  it('changes the class that a library’s component is given', () =>
    app.assertSaves(
      { 'a.tsx': `const a = §<Link className="${P}«→ m-1»" />;` },
      { classes: 'p-4', isLibrary: true },
      edit,
      set('margin', '4px'),
    ));

  for (const [name, files, classes = ''] of [
    ['a tag with no class', { 'a.jsx': 'const a = §<p id="a"«→ className="p-6"» />;' }],
    [
      'Solid’s tag',
      { 'a.jsx': 'import "solid-js/web"; import { For } from "solid-js"; const a = §<p«→ class="p-6"» />;' },
    ],
    ['an empty string', jsx('"«→p-6»"')],
    ['cn() with no string', jsx("{cn(«→'p-6', »look(), className)}")],
    ['a condition', jsx("{«→`${»on ? 'flex' : 'grid'«→} p-6`»}"), 'flex'],
    ['a tag of Vue', vue(':class="look"«→ class="p-6"»')],
  ])
    it(`adds one to ${name}`, () => app.assertSaves(files, { classes }, set('padding', '24px')));

  for (const [name, files, reason, classes = 'p-4'] of [
    ['a class that is put together', jsx('{`p-${size}`}'), /its class is computed: p-4 \(a.tsx:2\)/],
    ['a part of a class', jsx('{`${size}p-4`}'), /its class is computed/],
    ['two branches that both fit', jsx("{on ? 'p-4' : size ? 'p-4' : ''}"), /several branches/],
    ['another element in its place', jsx('"m-1"'), /has changed since/],
    ['a file with a syntax error', jsx('"p-4"', 'const = ;'), /syntax error/],
  ])
    it(`refuses ${name}`, () => app.assertRefuses(files, { classes }, edit, reason));

  it('writes the edits that it can, beside one that it cannot', async () => {
    const { reasons, texts } = await app
      .open({ 'a.jsx': '§<p className={`p-4 m-${n}`} />' }, { classes: 'p-4 m-1' })
      .save(edit, set('margin', '8px', 'm-1'));
    assert.deepEqual([reasons.length, texts], [1, ['<p className={`p-6 m-${n}`} />']]);
  });

  it('tells where a class is', async () => {
    const [{ place }] = await app
      .open(jsx('{LOOK}', "const LOOK = 'flex p-4';"), { classes: 'flex p-4' })
      .origins(edit);
    assert.deepEqual(place, { file: 'a.tsx', line: 1, column: 20 });
  });
});
