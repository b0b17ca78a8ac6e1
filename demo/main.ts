import { subscribeAll, tweak } from 'tweaklens';
import { logger, watch } from 'tweaklens/debug';
import { flag, jsonProvider, setProviders } from 'tweaklens/flags';
import { mountOverlay } from 'tweaklens/overlay';
import { paintCover, type Print, prints } from './prints.js';
import './star-rating.js';
import * as tweaks from './tweaks.js';

const SALE_ENDS = '2026-01-31';
const PER_EURO = { EUR: 1, USD: 1.1, NOK: 11.5, JPY: 165 };

const find = <Found extends HTMLElement>(selector: string, root: ParentNode = document): Found =>
  root.querySelector(selector) as Found;

const cards = find('#cards');
const dialog = find<HTMLDialogElement>('#cart');
let cart: Print[] = [];
watch('cart', () => cart);

for (const [index, print] of prints.entries()) {
  const card = document.importNode(find<HTMLTemplateElement>('#card').content, true);
  paintCover(find('.cover', card), print, index);
  find('.title', card).textContent = print.name;
  find('.subtitle', card).textContent = print.note;
  find('star-rating', card).setAttribute('score', String(5 - (index % 3)));
  find('.buy', card).addEventListener('click', () => {
    cart.push(print);
    logger('cart').info('Added', print);
    showPrices();
    find('#count').animate({ scale: [1.7, 1] }, tweaks.enter.value);
  });
  cards.append(card);
}

find('#open-cart').addEventListener('click', () => {
  dialog.showModal();
  dialog.animate({ translate: ['0 48px', '0 0'] }, tweaks.enter.value);
});

function daysOfSale(): number {
  return (Date.parse(SALE_ENDS) - Date.parse(tweaks.today.value)) / 86_400_000;
}

function showPrices(): void {
  const currency = tweaks.currency.value;
  const days = daysOfSale();
  const format = new Intl.NumberFormat('en', { style: 'currency', currency, maximumFractionDigits: 0 });
  const price = (euros: number): string => format.format(euros * PER_EURO[currency] * (days < 0 ? 1 : 0.8));
  const span = (textContent: string): HTMLElement =>
    Object.assign(document.createElement('span'), { textContent });

  find('#sale').textContent =
    days < 0 ? 'New this season' : `20% off · ${days + 1} day${days ? 's' : ''} left`;
  cards
    .querySelectorAll('.price')
    .forEach((label, index) => (label.textContent = price(prints[index]?.euros ?? 0)));
  find('#count').textContent = String(cart.length);
  find('#total').textContent = price(cart.reduce((sum, { euros }) => sum + euros, 0));
  find('#lines').replaceChildren(
    ...cart.map(({ name, euros }) => {
      const line = document.createElement('li');
      line.append(span(name), span(price(euros)));
      return line;
    }),
  );
}

function dealCards(): void {
  if (matchMedia('(prefers-reduced-motion: reduce)').matches) return;
  const timing = tweaks.enter.value;
  [...cards.children].forEach((card, index) => {
    for (const running of card.getAnimations()) running.cancel();
    const delay = timing.delay + index * 40;
    card.animate({ translate: ['0 40px', '0 0'], scale: [0.94, 1] }, { ...timing, delay, fill: 'backwards' });
  });
}

// Most tweaks go straight into custom properties, which shop.css uses.
const { style } = document.documentElement;
tweaks.radius.bind(style, '--radius');
tweaks.gap.bind(style, '--gap');
tweaks.opacity.bind(style, '--cover-opacity');
tweaks.tint.bind(style, '--tint');
tweaks.hover.bind(style, '--hover');
tweaks.hoverTilt.bind(style, '--tilt');
tweaks.shadow.bind(style, '--shadow');
tweaks.padding.bind(style, '--padding');
tweaks.title.bind(find('#title'), 'textContent');
tweaks.layout.bind(cards.dataset, 'layout');
tweaks.compact.subscribe((compact) => cards.classList.toggle('compact', compact));
tweaks.enter.subscribe(dealCards);
subscribeAll([tweaks.currency, tweaks.today], showPrices);

// Read once, at start-up, which is why it is declared with `reload: true`.
find('#backend').textContent = tweaks.backend.value;

// A flag follows its providers until it is forced in the panel, and stays live in production.
void setProviders([jsonProvider({ show_ratings: true })]);
flag
  .bool('Debug/Ratings', false, { key: 'show_ratings' })
  .subscribe((isOn) => cards.classList.toggle('unrated', !isOn));

tweak.action('Debug/Deal the cards again', dealCards);
tweak.action('Debug/Clear cart', async () => {
  // As long as a server might take.
  await new Promise((resolve) => setTimeout(resolve, 600));
  cart = [];
  showPrices();
});

mountOverlay({ info: { App: 'Fell & Fjord', 'In the cart': () => cart.length } });
