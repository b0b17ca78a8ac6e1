import { defineTemplate, tweak } from 'tweaklens';

const tilt = defineTemplate({
  parts: {
    x: { kind: 'float', default: 0, min: -45, max: 45, unit: '°' },
    y: { kind: 'float', default: 0, min: -45, max: 45, unit: '°' },
  },
  css: ({ x, y }) => `rotateX(${x}deg) rotateY(${y}deg)`,
});

export const radius = tweak.int('Card/Look/Radius', 14, { min: 0, max: 48, unit: 'px' });
export const gap = tweak.int('Card/Look/Gap', 20, { min: 0, max: 64, step: 2, unit: 'px' });
export const opacity = tweak.float('Card/Look/Opacity', 1, { min: 0, max: 1, step: 0.01 });
export const compact = tweak.bool('Card/Look/Compact', false, { hint: 'Hides the subtitle' });
export const layout = tweak.option('Card/Look/Layout', 'Grid', { options: ['List', 'Grid', 'Shelf'] });
export const tint = tweak.color('Card/Look/Tint', 'oklch(54% 0.22 283)');

export const enter = tweak.spring('Card/Enter', { duration: 700, bounce: 0.3 });
export const hover = tweak.animation('Card/Hover', { duration: 250, easing: 'ease-out' });
export const hoverTilt = tilt('Card/Tilt', { x: 4, y: -5 }, { hint: 'While the pointer is over a card' });
export const shadow = tweak.shadow('Card/Shadow', { y: 8, blur: 24, spread: -10 });
export const padding = tweak.insets('Card/Padding', { top: 14, right: 16, bottom: 16, left: 16 });

export const title = tweak.string('Shop/Title', 'Winter picks');
export const currency = tweak.option('Shop/Currency', 'EUR', {
  options: [
    { value: 'EUR', label: 'Euro' },
    { value: 'USD', label: 'US dollar' },
    { value: 'NOK', label: 'Norwegian krone' },
    { value: 'JPY', label: 'Japanese yen' },
  ],
});

export const today = tweak.date('Debug/Today', '2026-01-24', { hint: 'The sale ends on January 31, 2026' });
export const backend = tweak.option('Debug/Backend', 'staging', {
  options: ['local', 'staging'],
  reload: true,
});
