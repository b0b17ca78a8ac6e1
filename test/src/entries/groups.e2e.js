// A group in each framework, and where its rows go when its component does.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { compile } from 'svelte/compiler';
import { axeViolations, button, changes, openPanel, typeInto } from '../../support/app.js';
import { eventually } from '../../support/browser.js';

const CARD = "tweak.group('Card', { gap: 8, text: { size: 14 }, replay() {} })";

/** Each shows the card's values, until `show(false)`. */
const APPS = {
  'React under StrictMode': `
    import { StrictMode } from 'react';
    import { createRoot } from 'react-dom/client';
    import { useTweak } from 'tweaklens/react';
    function Card() {
      const { gap, text } = useTweak(${CARD});
      return <p>{gap} {text.size} {useTweak(shared)}</p>;
    }
    const root = createRoot(app);
    window.show = (isOn) => root.render(<StrictMode>{isOn && <Card />}</StrictMode>);`,
  Vue: `
    import { createApp, h, ref } from 'vue';
    import { useTweak } from 'tweaklens/vue';
    const Card = { setup() {
      const [card, more] = [useTweak(${CARD}), useTweak(shared)];
      return () => h('p', [card.value.gap, card.value.text.size, more.value].join(' '));
    } };
    const isOn = ref(false);
    createApp(() => (isOn.value ? h(Card) : null)).mount(app);
    window.show = (next) => (isOn.value = next);`,
  Svelte: `
    import { mount, unmount } from 'svelte';
    ${compile(
      `<script>let { shared } = $props(); const card = ${CARD};</script><p>{$card.gap} {$card.text.size} {$shared}</p>`,
      { name: 'Card' },
    ).js.code.replace('export default ', '')}
    let card;
    window.show = (isOn) => void (card = isOn ? mount(Card, { target: app, props: { shared } }) : unmount(card));`,
  Lit: `
    import { html, LitElement, render } from 'lit';
    import { TweakController } from 'tweaklens/lit';
    customElements.define('x-card', class extends LitElement {
      card = new TweakController(this, ${CARD});
      more = new TweakController(this, shared);
      render() { return html\`<p>\${this.card.value.gap} \${this.card.value.text.size} \${this.more.value}</p>\`; }
    });
    window.show = (isOn) => void render(isOn ? html\`<x-card></x-card>\` : '', app);`,
};

const define = {
  __VUE_OPTIONS_API__: 'true',
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
};

for (const [name, code] of Object.entries(APPS)) {
  it(`${name} follows a group, whose rows fold away while its component is gone`, async () => {
    const script = `
      const shared = tweak.int('Page/Shared', 1);
      shared.subscribe(() => {});
      tweak.int('Page/Unread', 1);
      ${code}
      show(true);
      window.overlay = mountOverlay();`;
    const page = await openPanel({ body: '<div id="app"></div>', script, bundler: { define } });
    const field = (label) => page.getByRole('spinbutton', { name: label });
    const away = page.getByRole('button', { name: /^Not on screen/ });
    const shows = (text) => eventually(() => page.locator('#app p').innerText(), text);
    await typeInto(field('Size'), '20');
    await shows('8 20 1');
    assert.equal(await away.count(), 0);

    await page.evaluate('show(false)');
    await away.waitFor();
    const rows = () =>
      Promise.all(
        [...['Gap', 'Size', 'Shared', 'Unread'].map(field), button(page, 'Replay')].map((row) => row.count()),
      );
    await eventually(rows, [0, 0, 1, 1, 0]);
    await typeInto(page.getByRole('searchbox'), 'gap');
    await typeInto(field('Gap'), '9');
    await page.getByRole('searchbox').fill('');
    await eventually(rows, [0, 0, 1, 1, 0]);
    await away.click();
    await eventually(rows, [1, 1, 1, 1, 1]);
    if (name === 'Vue') assert.deepEqual(await axeViolations(page), []);

    await page.evaluate('show(true)');
    await shows('9 20 1');
    await away.waitFor({ state: 'detached' });
    assert.deepEqual(
      [await rows(), await changes(page), page.warnings.filter((text) => !/^Lit is in dev/.test(text))],
      [[1, 1, 1, 1, 1], { 'Card/Text/Size': 20, 'Card/Gap': 9 }, []],
    );
  });
}
