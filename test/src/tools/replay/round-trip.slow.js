import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { BASIC, button, launcher, overlayWindow, publish } from '../../../support/app.js';
import { dragMouse, eventually, fingers, PHONE, pointIn } from '../../../support/browser.js';
import { logOf, openForReplay, outline, recorded, roundTrip } from '../../../support/replaying.js';

describe('a recording, played in a fresh page, does the same to', () => {
  it('a form, by mouse and by keyboard', async () => {
    const page = await openForReplay({
      body: `<form><label>Name <input name=who></label> <input name=mail type=email placeholder=Mail>
        <label><input type=checkbox name=gift> Gift</label>
        <input type=radio name=size value=s checked><input type=radio name=size value=m>
        <select name=land aria-label=Land><option>No<option>Se</select>
        <select name=tags multiple><option>a<option>b<option>c</select>
        <input type=range name=tip aria-label=Tip><textarea name=words></textarea><button>Send</button></form>
        <p ondblclick="note('double')" onclick="note(event.shiftKey)" oncontextmenu="note('menu'); return false">Twice</p>`,
      script: `document.forms[0].onsubmit = (event) => { event.preventDefault(); note([...new FormData(event.target)].join(' ')) };
        document.forms[0].who.onchange = () => note('changed');`,
    });
    const { flow, seen } = await roundTrip(page, async ({ keyboard }) => {
      await page.getByLabel('Name').click();
      await keyboard.type('Adx');
      for (const key of ['Backspace', 'a', 'Tab']) await keyboard.press(key);
      await keyboard.type('a@b.no');
      for (const key of ['Tab', 'Space', 'Tab', 'ArrowRight', 'Tab', 'ArrowDown']) await keyboard.press(key);
      await page.getByRole('option', { name: 'a', exact: true }).click();
      await page.getByRole('option', { name: 'c', exact: true }).click({ modifiers: ['Control'] });
      await page.getByRole('slider').click({ position: { x: 20, y: 8 } });
      await page.locator('textarea').click();
      await keyboard.type('one\ntwo');
      await page.getByText('Twice').dblclick();
      await page.getByText('Twice').click({ modifiers: ['Shift'] });
      await page.getByText('Twice').click({ button: 'right' });
      await page.getByPlaceholder('Mail').click();
      await keyboard.press('Enter');
    });
    assert.match(
      seen.at(-1),
      /^who,Ada mail,a@b.no gift,on size,m land,Se tags,a tags,c tip,\d+ words,one\ntwo$/,
    );
    assert.deepEqual(outline(flow).slice(0, 5), [
      'click',
      'change Ada',
      'keyDown Tab',
      'keyUp Tab',
      'change a@b.no',
    ]);
    assert.ok(outline(flow).includes('doubleClick'));
    assert.deepEqual(flow.steps[2].selectors, [['aria/Name[role="textbox"]'], ['input[name="who"]']]);
  });

  it('text from an IME, and editable content', async () => {
    const page = await openForReplay({
      body: '<input id=city><div contenteditable id=story><b>Once</b></div>',
    });
    const read = () =>
      page.evaluate(() => [window.city.value, window.story.innerText, !!window.story.querySelector('b')]);
    const session = await page.context().newCDPSession(page);
    const { flow } = await roundTrip(
      page,
      async ({ keyboard }) => {
        await page.locator('#city').click();
        await session.send('Input.imeSetComposition', {
          text: 'とうきょう',
          selectionStart: 5,
          selectionEnd: 5,
        });
        await session.send('Input.dispatchKeyEvent', {
          type: 'rawKeyDown',
          key: 'Enter',
          windowsVirtualKeyCode: 229,
        });
        await session.send('Input.insertText', { text: '東京' });
        await page.locator('#story').click();
        await keyboard.type(' upon\na time');
      },
      read,
    );
    assert.deepEqual(outline(flow), ['click', 'change 東京', 'click', 'change Once upon\na time']);
  });

  it('shadow roots and frames, with their scrolling', async () => {
    publish(
      '/framed',
      `<body style="height:2000px"><input aria-label=Inner oninput="top.typed = value"><button onclick="top.note('framed')">Go</button>`,
    );
    const page = await openForReplay({
      body: '<x-card>One</x-card><x-card>Two</x-card><iframe src=/framed></iframe><div style="height:3000px"></div>',
      script: `customElements.define('x-card', class extends HTMLElement {
        connectedCallback() {
          this.attachShadow({ mode: 'open' }).innerHTML = '<button><slot></slot></button><div style="height:60px;overflow:auto"><p style="height:900px">Long</p></div>';
          this.shadowRoot.firstChild.onclick = () => note(this.textContent);
        }
      });`,
    });
    const read = () =>
      page.evaluate(() => [
        window.log,
        window.typed,
        document.querySelector('x-card').shadowRoot.lastChild.scrollTop,
        frames[0].scrollY,
        scrollY,
      ]);
    const wheel = async (point, index, by) => {
      await page.mouse.move(point.x, point.y);
      await page.mouse.wheel(0, by);
      await eventually(async () => (await read())[index], by);
      await page.evaluate(() => new Promise(requestAnimationFrame));
    };
    const frame = page.frameLocator('iframe');
    const { seen } = await roundTrip(
      page,
      async () => {
        await button(page, 'Two').click();
        await frame.getByLabel('Inner').pressSequentially('hi');
        await frame.getByRole('button').click();
        await wheel(await pointIn(page.locator('x-card div').first()), 2, 120);
        await wheel(await pointIn(page.locator('iframe')), 3, 200);
        await wheel({ x: 800, y: 600 }, 4, 300);
      },
      read,
    );
    assert.deepEqual(seen, [['Two', 'framed'], 'hi', 120, 200, 300]);
  });

  const DRAGS = {
    body: `<div id=knob style="width:60px;height:60px;touch-action:none;background:red"></div>
      <p draggable=true ondragstart="event.dataTransfer.setData('text/plain', 'card')">Card</p>
      <p ondragover="return false" ondrop="note(event.dataTransfer.getData('text/plain')); return false">Bin</p>
      <button onclick="note(event.pointerType)" ontouchend="note('touchend')">Tap</button>
      <div id=slides style="height:80px" ontouchend="note(Math.round(event.changedTouches[0].clientX))"></div><div style="height:3000px"></div>`,
    script: `knob.onpointerdown = (event) => knob.setPointerCapture(event.pointerId);
      knob.onpointerup = (event) => note([knob.hasPointerCapture(event.pointerId), event.clientX, event.clientY]);`,
  };

  it('a drag with pointer capture, and HTML drag and drop', async () => {
    const page = await openForReplay(DRAGS);
    const { flow, seen } = await roundTrip(page, async () => {
      await dragMouse(page, { x: 30, y: 30 }, { x: 300, y: 200 });
      await page.getByText('Card').dragTo(page.getByText('Bin'));
    });
    assert.deepEqual(seen, [[true, 300, 200], 'card']);
    assert.deepEqual(outline(flow), ['tweaklens.drag', 'tweaklens.drag']);
    assert.match(await page.evaluate(() => String(Element.prototype.setPointerCapture)), /native code/);
  });

  it('taps and swipes, while a finger that scrolls is no drag', async () => {
    const page = await openForReplay({
      ...DRAGS,
      profile: PHONE,
      head: '<style>html { overscroll-behavior: none }</style>',
    });
    const { flow } = await roundTrip(page, async () => {
      await button(page, 'Tap').tap();
      const finger = await fingers(page);
      await finger.swipe({ x: 30, y: 30 }, { x: 200, y: 60 });
      const { y } = await pointIn(page.locator('#slides'));
      await finger.swipe({ x: 300, y }, { x: 100, y });
      await finger.swipe({ x: 200, y: 700 }, { x: 200, y: 400 });
    });
    assert.deepEqual(outline(flow), ['click', 'tweaklens.drag', 'tweaklens.drag', 'scroll']);
  });

  it('a page whose ids and classes are new, and whose rows have moved', async () => {
    const page = await openForReplay({
      script: `const hash = () => Math.random().toString(36).slice(2, 6) + '1x';
        const isSecond = (sessionStorage.loads = (sessionStorage.loads ?? '') + '.').length > 1;
        const names = isSecond ? ['Moss', 'Dune', 'Reef', 'Fjord'] : ['Fjord', 'Dune', 'Moss'];
        document.body.innerHTML = (isSecond ? '<div><button>New</button></div>' : '') +
          \`<div class="css-\${hash()}"><button id=":r\${hash()}:" data-testid=save>\${hash()}</button>
          <button id="radix-\${hash()}" class="_pay_\${hash().slice(1)}_3"><span>Pay</span></button><i class="Card_heart__\${hash().slice(1)}">&nbsp;</i></div>
          <ul>\${names.map((name) => \`<li id="row-\${hash()}"><b>\${name}</b><p><button data-name=\${name}>Remove</button></p></li>\`).join('')}</ul>\`;
        onclick = ({ target }) => note(target.dataset.testid ?? target.dataset.name ?? target.localName);`,
    });
    const { flow, seen } = await roundTrip(page, async () => {
      await page.getByTestId('save').click();
      await page.getByText('Pay').click();
      await page.locator('i').click();
      await button(page, 'Remove').last().click();
    });
    assert.deepEqual(seen, ['save', 'span', 'i', 'Moss']);
    assert.deepEqual(
      flow.steps.slice(2, 4).map(({ selectors }) => selectors[0]),
      [['[data-testid="save"]'], ['aria/Pay[role="button"]']],
    );
  });
});

describe('a recording leaves out', () => {
  it('what is done in the overlay, its hotkey, and what the page does by itself', async () => {
    const page = await openForReplay({
      body: '<button onclick="other.click(); window.scrollTo(0, 500)">Go</button><button id=other>Other</button><div style="height:3000px"></div>',
    });
    const flow = await recorded(page, async () => {
      // Mounted late, the overlay hears of each event after the recorder.
      await page.evaluate(() => void (window.tweak.string('Card/Title', ''), window.mountOverlay()));
      await page.keyboard.press('Alt+Shift+K');
      await overlayWindow(page).getByRole('textbox', { name: 'Title' }).pressSequentially('typed');
      await page.keyboard.press('Alt+Shift+K');
      await launcher(page).click();
      await button(page, 'Go').click();
      await eventually(() => page.evaluate(() => scrollY), 500);
    });
    assert.deepEqual(outline(flow), ['click']);
  });

  it('passwords and card numbers, however they are typed', async () => {
    const page = await openForReplay({
      body: `<form><p><input type=password name=a><button type=button onclick="form.a.type = 'text'">Show</button></p>
        <p><input type=password id=swapped><button type=button onclick="swapped.outerHTML = '<input id=fresh>'">Swap</button></p>
        <input name=b><input name=c autocomplete=cc-csc><textarea name=d></textarea><input name=order><x-closed></x-closed><button>Send</button></form>`,
      script: `${BASIC} document.querySelector('x-closed').attachShadow({ mode: 'closed' }).innerHTML = '<input type=password>';`,
    });
    const type = async (selector, text) => (await page.locator(selector).click(), page.keyboard.type(text));
    const flow = await recorded(page, async () => {
      await button(page, 'Show').click();
      await type('[name=a]', 'hunter');
      await button(page, 'Swap').click();
      await type('#fresh', 'hunter');
      await type('[name=b]', '4242 4242');
      await type('[name=c]', '987');
      await type('[name=b]', ' 4242 4242');
      await page.keyboard.press('Backspace');
      await type('[name=d]', 'Use 3782-822463-10005 please');
      await type('[name=order]', '1234567890123456');
      await type('x-closed', 'qz');
      await Promise.all([page.waitForURL(/order=/), button(page, 'Send').click()]);
    });
    assert.doesNotMatch(JSON.stringify(flow), /hunter|4242 |4242\+|"987"|=987|822463|"[qz]"/);
    assert.equal(outline(flow).filter((step) => step === 'tweaklens.secret').length, 5);
    assert.ok(outline(flow).includes('change 1234567890123456'));
    assert.match(flow.steps.at(-1).assertedEvents[0].url, /\?order=1234567890123456$/);
    assert.deepEqual(await logOf(page), []);
  });
});
