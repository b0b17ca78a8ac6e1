import { expect } from 'chai';
import { tweak, tweakStore } from '../../../../src/entries/tweaklens/index.js';
import {
  all,
  allByRole,
  byRole,
  cleanUp,
  click,
  eventually,
  openOverlay,
  painted,
  press,
  row,
  textOf,
  typeOver,
} from '../../../support/in-page.js';

afterEach(cleanUp);

const outline = () => all('[data-path], .fold').map((line) => line.dataset.path ?? `# ${textOf(line)}`);
const panelText = () => textOf(byRole('tabpanel'));
const declare = (...paths) => paths.map((path) => tweak.int(path, 0));

async function withConsole(method, work) {
  const [real, lines] = [console[method], []];
  console[method] = (line) => lines.push(line);
  await work();
  console[method] = real;
  return lines;
}

describe('groups', () => {
  it('nest, and one that holds only groups is folded into their headers', async () => {
    declare('Card/Layout/Gap', 'Card/Look/Deep/Blur', 'Card/Look/Tint', 'Alone');
    await openOverlay();
    expect(outline()).to.deep.equal([
      'Alone',
      '# Card / Layout',
      'Card/Layout/Gap',
      '# Card / Look',
      'Card/Look/Tint',
      '# Deep',
      'Card/Look/Deep/Blur',
    ]);
  });

  it('fold, and stay folded when the window opens again', async () => {
    declare('A/One', 'A/Inner/Two', 'B/Three');
    const overlay = await openOverlay();
    await click(byRole('button', 'A'));
    overlay.close();
    await overlay.open();
    expect(outline()).to.deep.equal(['# A 2', '# B', 'B/Three']);
  });

  it('reset alone, or all together, and that can be undone', async () => {
    for (const handle of declare('A/One', 'A/Two', 'B/Three')) handle.set(1);
    await openOverlay();
    expect(panelText()).to.contain('3 changed');
    await click(byRole('button', 'Reset One'));
    expect(tweakStore.changes()).to.deep.equal({ 'A/Two': 1, 'B/Three': 1 });
    await click(byRole('button', 'Reset A'));
    expect(tweakStore.changes()).to.deep.equal({ 'B/Three': 1 });
    await click(byRole('button', 'Reset all'));
    expect(tweakStore.changes()).to.deep.equal({});
    await click(byRole('button', 'Undo'));
    expect(tweakStore.changes()).to.deep.equal({ 'B/Three': 1 });
  });
});

it('search finds every word in paths and hints, in folded groups too', async () => {
  declare('Card/Radius', 'Button/Radius');
  tweak.bool('Card/Round', true, { hint: 'Ignores the radius' });
  await openOverlay();
  await click(byRole('button', 'Card'));
  await typeOver(byRole('searchbox', 'Search tweaks'), 'RAD card');
  expect(outline()).to.deep.equal(['# Card', 'Card/Radius', 'Card/Round']);
  await typeOver(byRole('searchbox', 'Search tweaks'), '(');
  expect(panelText()).to.contain('No tweak matches “(”');
});

it('rows come and go with their declarations', async () => {
  await openOverlay();
  expect(panelText()).to.contain('No tweaks yet');
  const [first] = declare('One', 'Two');
  first.dispose();
  tweak.int('Two', 7, { min: 0, max: 9 });
  await painted();
  expect(outline()).to.deep.equal(['Two']);
  expect(byRole('spinbutton', 'Two').value).to.equal('7');
  expect(byRole('slider', 'Two').getAttribute('aria-valuemax')).to.equal('9');
});

it('markup in a path, hint or value is shown as text', async () => {
  const markup = '<img src=x onerror="window.ran=1">';
  tweak.string(`${markup}/${markup}`, markup, { hint: markup });
  tweak.option('__proto__/x', markup, { options: [markup] });
  await openOverlay();
  expect(byRole('textbox', markup).value).to.equal(markup);
  expect(byRole('radio', markup, row('__proto__/x')).checked).to.equal(true);
  expect([all('img').length, window.ran, {}.x]).to.deep.equal([0, undefined, undefined]);
});

describe('with 10,000 tweaks', () => {
  beforeEach(async () => {
    for (let index = 0; index < 10_000; index++)
      tweak.int(`N${index}`, 0, index % 3 ? {} : { hint: 'Taller' });
    await openOverlay();
  });

  it('only the rows in view exist, down to the last', async () => {
    expect(outline().length).to.be.within(10, 40);
    const [list] = all('tl-virtual-list');
    await eventually(() => {
      list.scrollTop = list.scrollHeight;
      expect(row('N9999').getBoundingClientRect().bottom).to.be.at.most(list.getBoundingClientRect().bottom);
    });
    expect(outline().length).to.be.within(10, 40);
  });

  it('a search ends with every match in its place, and takes signs as they are', async () => {
    await typeOver(byRole('searchbox', 'Search tweaks'), 'n987');
    const matches = ['N987', ...Array.from({ length: 10 }, (_, digit) => `N987${digit}`)];
    await eventually(() => expect(outline()).to.deep.equal(matches));
    await typeOver(byRole('searchbox', 'Search tweaks'), 'n9.(');
    await eventually(() => expect(outline()).to.deep.equal([]));
  });

  it('Tab walks on past the view, and a row with the focus survives a scroll', async () => {
    await click(byRole('spinbutton', 'N0'));
    for (let step = 0; step < 30; step++) await press('Tab');
    all('tl-virtual-list')[0].scrollTop = 100_000;
    await painted();
    await press('ArrowUp');
    expect(tweakStore.changes()).to.deep.equal({ N30: 1 });
  });
});

describe('a change that needs a reload', () => {
  it('says so when it is declared that way, until it is taken back', async () => {
    tweak.bool('Mock', false, { reload: true });
    await openOverlay();
    await click(byRole('switch', 'Mock'));
    expect(textOf(row('Mock'))).to.contain('Takes effect after a reload');
    byRole('button', 'Reload');
    await click(byRole('switch', 'Mock'));
    expect(allByRole('button', 'Reload')).to.have.length(0);
  });

  it('says so when the app has not seen it, until the app reads it', async () => {
    const [heard, unheard] = declare('Heard', 'Unheard');
    heard.subscribe(() => undefined);
    await openOverlay();
    tweakStore.apply({ Heard: 1, Unheard: 1 });
    await eventually(() => byRole('button', 'Reload', row('Unheard')));
    expect(textOf(row('Unheard'))).to.contain('The app has not seen this change');
    expect(textOf(row('Heard'))).to.not.contain('has not seen');
    expect(unheard.value).to.equal(1);
    await painted();
    expect(allByRole('button', 'Reload')).to.have.length(0);
  });
});

it('an edit for a tweak that is not declared is counted apart, and can be discarded', async () => {
  tweakStore.apply({ 'Lazy/Gap': 4 });
  await openOverlay();
  expect(panelText()).to.contain('1 edit kept for tweaks that are not declared here');
  await click(byRole('button', 'Discard'));
  expect(tweakStore.changes()).to.deep.equal({});
});

it('an async action shows that it is busy, then its error', async () => {
  const runs = [];
  tweak.action('Sync', () => new Promise((_, reject) => runs.push(reject)));
  await openOverlay();
  await click(byRole('button', 'Sync'));
  await click(byRole('button', 'Sync'));
  expect([runs.length, byRole('button', 'Sync').getAttribute('aria-busy')]).to.deep.equal([1, 'true']);
  await withConsole('error', () => (runs[0](new Error('offline')), painted()));
  expect([textOf(byRole('alert')), byRole('button', 'Sync').getAttribute('aria-busy')]).to.deep.equal([
    'offline',
    'false',
  ]);
});

it('bind gives a style its CSS, and warns once when the browser refuses it', async () => {
  const { style } = document.createElement('div');
  const warnings = await withConsole('warn', () => {
    tweak.int('Radius', 12, { unit: 'px' }).bind(style, 'border-radius');
    tweak.shadow('Shadow', { y: 4 }).bind(style, 'boxShadow');
    tweak.spring('Enter').bind(style, 'transition');
    tweak.string('Text', 'x; color: red').bind(style, 'font-family');
    const bare = tweak.int('Bare', 8);
    bare.bind(style, '--bare');
    bare.bind(style, 'width');
    bare.set(9);
  });
  expect([style.borderRadius, style.transitionDuration, style.color]).to.deep.equal(['12px', '300ms', '']);
  expect([style.boxShadow, style.getPropertyValue('--bare')]).to.deep.equal([
    'rgba(0, 0, 0, 0.2) 0px 4px 0px 0px',
    '9',
  ]);
  expect(warnings).to.have.length(2);
  expect(warnings[1]).to.match(/Bare: the browser refused "width: 8". Does it need a unit/);
});
