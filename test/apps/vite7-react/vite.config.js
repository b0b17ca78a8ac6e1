import react from '@vitejs/plugin-react';
import tweaklens from 'tweaklens/vite';

export default { plugins: [react(), tweaklens()] };
