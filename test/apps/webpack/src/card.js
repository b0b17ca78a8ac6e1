import { tweak } from 'tweaklens';

const radius = tweak.int('Card/Radius', 12, { hint: 'A hint that must not ship' });
radius.bind(document.getElementById('radius'), 'textContent');
tweak.action('Card/Shout', () => alert('A body that must not ship'));

import.meta.webpackHot?.accept();
