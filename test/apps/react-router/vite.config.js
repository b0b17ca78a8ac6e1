import { reactRouter } from '@react-router/dev/vite';
import tweaklens from 'tweaklens/vite';

export default { plugins: [reactRouter(), tweaklens()] };
