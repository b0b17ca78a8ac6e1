import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { BASIC, publish } from '../../../support/app.js';
import { eventually } from '../../../support/browser.js';
import {
  recorded,
  assertPlays,
  clickStep,
  keySteps,
  logOf,
  openForReplay,
  play,
} from '../../../support/replaying.js';

const reasonOf = async (page, steps, timeout = 60) => {
  const result = await play(page, steps, timeout);
  assert.equal(result.ok, false);
  return result.steps.at(-1).reason;
};

describe('replay', () => {
  it('finds elements by each kind of selector, and plays each type of step', async () => {
    const framed = publish('/steps-frame', `<button onclick="top.note('frame')">In</button>`);
    const page = await openForReplay({
      body: `<style>li button { display: none } li:hover button { display: inline }</style>
        <button id=a>First</button><button id=b aria-label="It's (b)">x</button><p id=c>Some more words</p><p id=d>words</p><div id=host></div>
        <ul><li>Row <button id=e>Delete</button></ul><span id=f onmouseenter="note('entered')">Hover</span>
        <input id=g type=checkbox><iframe src=/steps-frame></iframe><div style="height:2000px"></div><button id=h>Far</button>`,
      script: `${BASIC} host.attachShadow({ mode: 'open' }).innerHTML = '<button id=deep>Deep</button>';
        onclick = (event) => note(event.composedPath()[0].id);
        h.addEventListener('click', () => setTimeout(() => document.body.insertAdjacentHTML('afterbegin', '<b id=late lang=no>Late</b>'), 100));`,
    });
    const results = await assertPlays(page, [
      { type: 'setViewport', width: 300, height: 400 },
      { type: 'navigate', url: page.url() },
      { type: 'emulateNetworkConditions', download: 1, upload: 1, latency: 1 },
      ...['#a', "aria/It's (b)", 'aria/[role="checkbox"]', 'text/words', 'xpath///p[1]', 'pierce/#deep'].map(
        (one) => clickStep(one),
      ),
      clickStep(['#host', 'aria/Deep[role="button"]']),
      clickStep('#gone', '[not css', 'text/First'),
      clickStep('#e'),
      { ...clickStep('button'), frame: [0] },
      { ...clickStep('button'), target: framed },
      { type: 'hover', selectors: ['#f'] },
      clickStep('#h'),
      {
        type: 'waitForElement',
        selectors: ['#late'],
        attributes: { lang: 'no' },
        properties: { dataset: {}, id: 'late' },
      },
      { type: 'waitForElement', selectors: ['p'], operator: '==', count: 2 },
      { type: 'waitForElement', selectors: ['#e'], visible: false },
      { type: 'scroll', y: 70 },
      {
        type: 'customStep',
        name: 'tweaklens.tweaks',
        parameters: { values: { 'Card/Radius': 30, 'Card/Compact': 'no' } },
      },
      { type: 'customStep', name: 'theirs', parameters: {} },
      { type: 'close' },
    ]);
    assert.deepEqual(await logOf(page), 'a b g d c deep deep a e frame frame entered h'.split(' '));
    assert.deepEqual(await page.evaluate(() => [scrollY, window.radius.value]), [70, 30]);
    assert.match(results[0].note, /300×400/);
    assert.match(results.at(-3).note, /Card\/Compact was left out/);
  });

  it('does what a browser does for a real key or press', async () => {
    const page = await openForReplay({
      body: `<form onsubmit="note('sent ' + one.value); return false"><label for=one>One</label><input id=one></form>
        <button disabled>Off</button><button id=opens onclick="box.showModal()">Open</button><input id=count type=number value=1>
        <dialog id=box onclose="note('closed')"><button>In</button></dialog><button popovertarget=tip>Tip</button><p id=tip popover>Hi</p>`,
    });
    await assertPlays(page, [
      clickStep('label'),
      ...keySteps('a', 'KeyB', 'c', 'ArrowLeft', 'Backspace', 'Enter', 'Tab', 'Space'),
      { type: 'waitForElement', selectors: ['dialog[open]'] },
      ...keySteps('Escape', 'Tab', 'ArrowUp'),
      clickStep('text/Tip'),
      { type: 'waitForElement', selectors: [':popover-open'] },
      clickStep('#opens ~ input'),
      { type: 'keyDown', key: 'ShiftLeft' },
      ...keySteps('Tab'),
    ]);
    assert.deepEqual(await logOf(page), ['sent ac', 'closed']);
    const state = () => [window.count.value, window.tip.matches(':popover-open'), document.activeElement.id];
    assert.deepEqual(await page.evaluate(state), ['2', false, 'opens']);
  });

  it('says why a step failed, ends there, and never rejects', async () => {
    const page = await openForReplay({
      body: `<button id=off disabled>Off</button><button id=away hidden>Away</button><select><option>a</select><input type=password>
        <p style="position:relative"><button id=under>Under</button><span class=veil style="position:absolute;inset:-9px"></span></p>`,
    });
    assert.deepEqual(
      await play(page, [{ type: 'scroll' }, clickStep('aria/Buy', ['#a', 'b!']), { type: 'scroll' }], 100),
      {
        ok: false,
        steps: [
          { ok: true },
          {
            ok: false,
            reason: 'Looked for aria/Buy, or #a >>> b! (not a valid selector) for 0.1 s. Nothing matches.',
          },
        ],
      },
    );
    const secret = {
      type: 'customStep',
      name: 'tweaklens.secret',
      parameters: { selectors: ['input'], kind: 'password' },
    };
    for (const [step, reason] of [
      [clickStep('#off'), /button#off is there, but disabled/],
      [clickStep('#away'), /button#away is there, but hidden/],
      [clickStep('#under'), /span.veil covers it/],
      [{ type: 'change', selectors: ['select'], value: 'z' }, /has no option "z"/],
      [{ ...clickStep('b'), frame: [3] }, /frame \[3\] is not there/],
      [
        { type: 'waitForElement', selectors: ['button'], operator: '<=', count: 1 },
        /at most 1 of button. Found 3/,
      ],
      [
        { ...clickStep('select'), assertedEvents: [{ type: 'navigation', url: '/next' }] },
        /should lead to \/next/,
      ],
      [secret, /does not keep the password/],
      [{ type: 'dance' }, /Step 1/],
    ])
      assert.match(await reasonOf(page, [step]), reason);
    for (const flow of [null, 'text', {}]) assert.equal((await play(page, flow)).ok, false);

    await page.evaluate(
      (step) => window.replay({ title: '', steps: [step] }, { secret: (_, kind) => `my ${kind}` }),
      secret,
    );
    assert.equal(await page.locator('input').inputValue(), 'my password');
    const stopped = await page.evaluate(
      (step) => window.replay({ title: '', steps: [step] }, { signal: AbortSignal.timeout(20) }),
      clickStep('#never'),
    );
    assert.deepEqual(stopped.steps, [{ ok: false, reason: 'The run was stopped.' }]);
  });

  it('runs an expression only after asking', async () => {
    const page = await openForReplay();
    const steps = [{ type: 'waitForExpression', expression: 'log.push(1) > 2' }];
    const asked = [];
    page.on('dialog', (dialog) => (asked.push(dialog.message()) > 1 ? dialog.accept() : dialog.dismiss()));
    assert.match(await reasonOf(page, steps), /was not allowed to run/);
    assert.deepEqual(await logOf(page), []);
    await assertPlays(page, steps);
    assert.match(asked[0], /log.push\(1\) > 2/);
    const stuck = {
      title: '',
      timeout: 50,
      steps: [{ type: 'waitForExpression', expression: 'new Promise(() => {})' }],
    };
    const { steps: results } = await page.evaluate(
      (flow) => window.replay(flow, { allowExpression: () => true }),
      stuck,
    );
    assert.match(results[0].reason, /was not true within/);
    assert.equal(asked.length, 2);
  });

  it('waits for the element that a step names before it takes one in its place, and marks it', async () => {
    const page = await openForReplay({
      body: '<div id=box><button onclick="note(this.textContent)">Back</button></div>',
      script: BASIC,
    });
    const result = play(page, [
      { ...clickStep('aria/Finish[role="button"]', '#box > button'), duration: 1 },
      { ...clickStep('button'), duration: 60_000 },
    ]);
    await page.evaluate(() => (window.box.firstChild.textContent = 'Finish'));
    await eventually(() => logOf(page), ['Finish']);
    const [mark, target] = [
      page.locator('[data-replay-mark]'),
      await page.locator('#box button').boundingBox(),
    ];
    await eventually(async () => Math.round((await mark.boundingBox())?.x), target.x - 3);
    const [guess] = await assertPlays(page, {
      title: '',
      timeout: 200,
      steps: [clickStep('aria/Done', '#box > button')],
    });
    assert.equal(guess.note, 'Found only by #box > button.');
    assert.equal((await result).steps.at(-1).reason, 'The run was stopped.');
    assert.equal(await mark.count(), 0);
  });

  it('does not press the neighbor of a button that has gone, and still finds one that counts', async () => {
    const page = await openForReplay({
      body: `<button onclick="this.textContent = 'Likes ' + log.push('like')">Likes 0</button>
        <nav>${[1, 2, 3].map((n) => `<button onclick="note(${n}); this.remove()">Page ${n}</button>`).join('')}</nav>`,
    });
    const flow = await recorded(page, async () => {
      await page.getByText('Likes').click();
      await page.getByText('Page 2').click();
    });
    const { steps } = await play(page, { ...flow, timeout: 200 });
    assert.match(steps[3].reason, /Looked for aria.Page 2/);
    assert.deepEqual(await logOf(page), ['like', 2, 'like']);
  });
});
