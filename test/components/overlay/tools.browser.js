import { expect } from 'chai';
import { defineTool, mountOverlay } from '../../../src/entries/overlay/index.js';
import {
  all,
  allByRole,
  byRole,
  cleanUp,
  click,
  eventually,
  openOverlay,
  press,
  textOf,
} from '../../support/in-page.js';

const realError = console.error;
beforeEach(() => (console.error = () => undefined));
afterEach(() => ((console.error = realError), cleanUp()));

const selectedTab = () => allByRole('tab').find((tab) => tab.getAttribute('aria-selected') === 'true').title;
const fail = (message) => () => {
  throw new Error(message);
};

function loggingTool(log) {
  const step = (name, signal) => (
    log.push(name),
    signal.addEventListener('abort', () => log.push(`end ${name}`))
  );
  const show = (container, { signal }) => (step('show', signal), container.append('Three items'));
  return defineTool({
    id: 'cart',
    title: 'Cart',
    icon: 'M2 3h12v10H2z',
    start: ({ signal }) => step('start', signal),
    load: async () => (log.push('load'), { default: show }),
  });
}

describe('a tool', () => {
  it('starts at mount, loads on first use, and works only while it shows', async () => {
    const log = [];
    const overlay = await openOverlay({ tools: [loggingTool(log)] });
    expect(log.splice(0)).to.deep.equal(['start']);
    await overlay.open('cart');
    expect(textOf(byRole('tabpanel', 'Cart'))).to.equal('Three items');
    await click(byRole('tab', 'Info'));
    await click(byRole('tab', 'Cart'));
    await click(byRole('button', 'Collapse'));
    expect(log.splice(0)).to.deep.equal(['load', 'show', 'end show', 'show', 'end show']);
    await click(byRole('button', 'Collapse'));
    overlay.destroy();
    expect(log).to.deep.equal(['show', 'end show', 'end start']);
  });

  for (const [stage, parts] of Object.entries({
    start: { start: fail('broken'), load: () => ({ default: () => undefined }) },
    load: { load: async () => fail('broken')() },
    show: { load: () => ({ default: fail('broken') }) },
  })) {
    it(`that throws in ${stage} shows the error in its own tab`, async () => {
      await openOverlay({ tools: [{ id: 'bad', title: 'Bad', ...parts }] }, 'bad');
      expect(textOf(byRole('alert'))).to.contain('broken');
      await click(byRole('tab', 'Tweaks'));
      await eventually(() => byRole('searchbox'));
      expect(allByRole('alert')).to.have.length(0);
    });
  }

  it('that failed to load can be tried again', async () => {
    const loads = [fail('offline'), () => ({ default: (container) => container.append('Here') })];
    await openOverlay({ tools: [{ id: 'late', title: 'Late', load: () => loads.shift()() }] }, 'late');
    await click(byRole('button', 'Try again'));
    expect(textOf(byRole('tabpanel'))).to.equal('Here');
  });

  it('is never shown if its tab was left while it loaded', async () => {
    let [arrive, shown] = [undefined, false];
    const load = () => new Promise((resolve) => (arrive = resolve));
    await openOverlay({ tools: [{ id: 'slow', title: 'Slow', load }] });
    await click(byRole('tab', 'Slow'));
    await click(byRole('tab', 'Tweaks'));
    arrive({ default: () => (shown = true) });
    await press('Shift');
    expect([shown, selectedTab()]).to.deep.equal([false, 'Tweaks']);
  });

  it('gets real-looking events in its own shadow roots, and can cancel them', async () => {
    const heard = [];
    const show = (container) => {
      const root = container.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
      const box = root.appendChild(Object.assign(document.createElement('input'), { type: 'checkbox' }));
      container.addEventListener('click', (event) => {
        heard.push([event instanceof MouseEvent, event.clientX > 0, event.composedPath()[0] === box]);
        event.preventDefault();
      });
    };
    await openOverlay({ tools: [{ id: 'own', title: 'Own', load: () => ({ default: show }) }] }, 'own');
    await click(all('[type=checkbox]')[0]);
    expect([heard, all('[type=checkbox]')[0].checked]).to.deep.equal([[[true, true, true]], false]);
  });
});

describe('the overlay', () => {
  it('fires open and close once each, and knows which it is', async () => {
    const overlay = await openOverlay();
    overlay.close();
    const events = [];
    for (const type of ['open', 'close'])
      overlay.addEventListener(type, () => events.push([type, overlay.isOpen]));
    await Promise.all([overlay.open(), overlay.open()]);
    await overlay.toggle();
    overlay.close();
    expect(events).to.deep.equal([
      ['open', true],
      ['close', false],
    ]);
  });

  it('stays closed when it is closed while it opens', async () => {
    const overlay = await openOverlay();
    overlay.close();
    const opening = overlay.open();
    overlay.close();
    await opening;
    expect([overlay.isOpen, allByRole('dialog').length]).to.deep.equal([false, 0]);
  });

  it('is one, however often it is mounted, and gains the options', async () => {
    const log = [];
    const tools = [loggingTool(log)];
    const overlay = await openOverlay({ tools, info: { A: 1 } }, 'info');
    expect(mountOverlay({ tools, info: { B: 2 } })).to.equal(overlay);
    await overlay.open('tweaks');
    await overlay.open('info');
    expect(textOf(byRole('tabpanel'))).to.match(/^A 1 B 2/);
    expect([log, all('tl-overlay').length]).to.deep.equal([['start'], 1]);
  });

  it('moves between tabs with the arrow keys', async () => {
    await openOverlay();
    await press('Tab', 'ArrowLeft');
    expect(selectedTab()).to.equal('Info');
    await press('ArrowRight');
    expect([selectedTab(), byRole('tab', 'Tweaks').matches(':focus')]).to.deep.equal(['Tweaks', true]);
  });

  it('names what is wrong with its options, and mounts nothing', async () => {
    expect(() => mountOverlay({ hotkey: 'Hyper+K' })).to.throw('"Hyper+K" is not a hotkey');
    expect(() => mountOverlay({ hotkey: 'Alt+Shift' })).to.throw('is not a hotkey');
    expect(() => mountOverlay({ gestures: ['wave'] })).to.throw('"wave" is not a gesture; use one of');
    expect(() => mountOverlay({ theme: 'blue' })).to.throw('"blue" is not a theme');
    expect(() => mountOverlay({ tools: [{ id: 'x', title: 'X' }] })).to.throw('The tool "x" needs load');
    expect(all('tl-overlay')).to.have.length(0);
    const overlay = await openOverlay();
    expect(await overlay.open('nope').catch(({ message }) => message)).to.match(
      /"nope" is not a tool; use one of tweaks/,
    );
  });
});
