import tweaklens from 'tweaklens/vite';

export default { vite: { plugins: [tweaklens()] } };
