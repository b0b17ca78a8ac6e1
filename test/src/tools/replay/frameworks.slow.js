import assert from 'node:assert/strict';
import { it } from 'node:test';
import { button } from '../../../support/app.js';
import { openForReplay, outline, roundTrip } from '../../../support/replaying.js';

const shown = (page) => page.locator('output').textContent();

async function fillIn(page) {
  await page.getByLabel('Name').pressSequentially('ada');
  await page.getByLabel('Gift').check();
  await page.getByLabel('Size').focus();
  await page.keyboard.press('ArrowDown');
  await page.getByLabel('Tip').click({ position: { x: 2, y: 8 } });
  await page.getByLabel('Name').click();
  await page.keyboard.press('Enter');
}

const APPS = {
  React: `import { useState } from 'react';
    import { createRoot } from 'react-dom/client';
    function Form() {
      const [state, set] = useState({ name: '', gift: false, size: 'S', tip: 50 });
      const [sent, send] = useState('');
      const on = (key, read = (field) => field.value) => (event) => set({ ...state, [key]: read(event.target) });
      return <form onSubmit={(event) => (event.preventDefault(), send(Object.values(state).join()))}>
        <input aria-label="Name" value={state.name} onChange={on('name', (field) => field.value.toUpperCase())} />
        <label><input type="checkbox" checked={state.gift} onChange={on('gift', (field) => field.checked)} />Gift</label>
        <select aria-label="Size" value={state.size} onChange={on('size')}><option>S</option><option>M</option></select>
        <input aria-label="Tip" type="range" value={state.tip} onChange={on('tip')} /><button>Send</button><output>{sent}</output></form>;
    }
    createRoot(app).render(<Form />);`,
  Vue: `import { createApp } from 'vue/dist/vue.esm-browser.js';
    createApp({
      data: () => ({ name: '', gift: false, size: 'S', tip: 50, sent: '' }),
      template: \`<form @submit.prevent="sent = [name.toUpperCase(), gift, size, tip].join()">
        <input aria-label="Name" v-model.lazy="name"><label><input type="checkbox" v-model="gift">Gift</label>
        <select aria-label="Size" v-model="size"><option>S</option><option>M</option></select>
        <input aria-label="Tip" type="range" v-model="tip"><button>Send</button><output>{{ sent }}</output></form>\`,
    }).mount(app);`,
  Lit: `import { html, LitElement } from 'lit';
    customElements.define('x-form', class extends LitElement {
      static properties = { sent: {} };
      state = { name: '', gift: false, size: 'S', tip: 50 };
      render() {
        return html\`<form @submit=\${(event) => (event.preventDefault(), (this.sent = Object.values(this.state).join()))}>
          <input aria-label="Name" @input=\${({ target }) => (this.state.name = target.value.toUpperCase())}>
          <label><input type="checkbox" @change=\${({ target }) => (this.state.gift = target.checked)}>Gift</label>
          <select aria-label="Size" @change=\${({ target }) => (this.state.size = target.value)}><option>S</option><option>M</option></select>
          <input aria-label="Tip" type="range" @input=\${({ target }) => (this.state.tip = target.value)}><button>Send</button><output>\${this.sent}</output></form>\`;
      }
    });
    app.innerHTML = '<x-form></x-form>';`,
};

for (const [name, script] of Object.entries(APPS)) {
  it(`a form in ${name} gets its values`, async () => {
    const page = await openForReplay({ body: '<div id=app></div>', script });
    assert.equal((await roundTrip(page, fillIn, shown)).seen, 'ADA,true,M,0');
  });
}

it('Radix menus and dialogs answer to the mouse, to a hover and to keys', async () => {
  const page = await openForReplay({
    body: '<div id=app></div>',
    script: `import * as Menu from '@radix-ui/react-dropdown-menu';
      import * as Dialog from '@radix-ui/react-dialog';
      import { createRoot } from 'react-dom/client';
      const item = (name) => <Menu.Item onSelect={() => note(name)}>{name}</Menu.Item>;
      createRoot(app).render(<>
        <Menu.Root onOpenChange={note}><Menu.Trigger>Edit</Menu.Trigger><Menu.Portal><Menu.Content>{item('Cut')}{item('Copy')}
          <Menu.Sub><Menu.SubTrigger>More</Menu.SubTrigger><Menu.Portal><Menu.SubContent>{item('Share')}</Menu.SubContent></Menu.Portal></Menu.Sub>
        </Menu.Content></Menu.Portal></Menu.Root>
        <Dialog.Root onOpenChange={note}><Dialog.Trigger>Rename</Dialog.Trigger><Dialog.Portal>
          <Dialog.Content aria-describedby={undefined}><Dialog.Title>Name</Dialog.Title><input onBlur={(event) => note(event.target.value)} /><button>OK</button></Dialog.Content>
        </Dialog.Portal></Dialog.Root></>);`,
  });
  const item = (name) => page.getByRole('menuitem', { name });
  const { flow, seen } = await roundTrip(page, async ({ keyboard, mouse }) => {
    await button(page, 'Edit').click();
    await item('Cut').click();
    await button(page, 'Edit').click();
    await item('More').hover();
    await item('Share').click();
    await button(page, 'Edit').click();
    await mouse.click(700, 500);
    await page.locator('button:focus').waitFor();
    await keyboard.press('Enter');
    await item('Cut').and(page.locator(':focus')).waitFor();
    await keyboard.press('ArrowDown');
    await item('Copy').and(page.locator(':focus')).waitFor();
    await keyboard.press('Enter');
    await button(page, 'Rename').click();
    await page.locator('input:focus').waitFor();
    await keyboard.type('New');
    await keyboard.press('Tab');
    await keyboard.press('Escape');
  });
  assert.deepEqual(
    seen.filter((entry) => typeof entry === 'string'),
    ['Cut', 'Share', 'Copy', 'New'],
  );
  assert.ok(outline(flow).includes('hover'));
  assert.doesNotMatch(JSON.stringify(flow), /radix-/);
});

it("Shoelace's components, with shadow roots inside shadow roots", async () => {
  const page = await openForReplay({
    body: `<sl-input label=Name></sl-input><sl-switch>Gift</sl-switch>
      <sl-select label=Size><sl-option value=s>Small</sl-option><sl-option value=m>Medium</sl-option></sl-select>
      <sl-button>Cancel</sl-button><sl-button id=send>Send</sl-button><output></output>`,
    script: `${['input', 'switch', 'select', 'option', 'button'].map((name) => `import '@shoelace-style/shoelace/dist/components/${name}/${name}.js';`).join('')}
      import '@shoelace-style/shoelace/dist/themes/light.styles.js';
      const $ = (name) => document.querySelector(name);
      send.onclick = () => ($('output').value = [$('sl-input').value, $('sl-switch').checked, $('sl-select').value]);`,
  });
  const { seen } = await roundTrip(
    page,
    async () => {
      await page.getByLabel('Name').pressSequentially('Ada');
      await page.getByText('Gift').click();
      await page.locator('sl-select').click();
      await page.getByText('Medium').click();
      await button(page, 'Send').click();
    },
    shown,
  );
  assert.equal(seen, 'Ada,true,m');
});
