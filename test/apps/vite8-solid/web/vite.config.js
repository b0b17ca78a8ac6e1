import tailwindcss from '@tailwindcss/vite';
import tweaklens from 'tweaklens/vite';
import solid from 'vite-plugin-solid';

export default { plugins: [tailwindcss(), solid(), tweaklens()] };
