import adapter from '@sveltejs/adapter-node';
import { sveltekit } from '@sveltejs/kit/vite';
import tweaklens from 'tweaklens/vite';

export default { plugins: [sveltekit({ adapter: adapter() }), tweaklens()] };
