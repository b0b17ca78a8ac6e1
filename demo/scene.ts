import { tweak } from 'tweaklens';
import GUI from 'tweaklens/lil-gui';
import { Fjord } from './fjord.js';

const params = {
  sun: { height: 7, bearing: 2, color: 0xffc48a },
  sky: { zenith: 0x27306e, horizon: 0xf59a7c, haze: 0.45 },
  water: { color: 0x1f4f78, waves: 0.35, speed: 1 },
  fells: { height: 30, snow: 0.55, seed: 4, wireframe: false },
};
export type Params = typeof params;

const fjord = new Fjord(document.querySelector('canvas') as HTMLCanvasElement, params);

let fps = 0;
tweak.monitor('Fjord/FPS', () => Math.round(fps), { graph: true });

const gui = new GUI({ title: 'Fjord' });

const sun = gui.addFolder('Sun').onChange(() => fjord.light());
sun.add(params.sun, 'height', -2, 40, 0.5).name('Height');
sun.add(params.sun, 'bearing', -40, 40, 1).name('Bearing');
sun.addColor(params.sun, 'color').name('Color');

const sky = gui.addFolder('Sky').onChange(() => fjord.light());
sky.addColor(params.sky, 'zenith').name('Zenith');
sky.addColor(params.sky, 'horizon').name('Horizon');
sky.add(params.sky, 'haze', 0, 1, 0.01).name('Haze');

const water = gui.addFolder('Water').onChange(() => fjord.light());
water.addColor(params.water, 'color').name('Color');
water.add(params.water, 'waves', 0, 1, 0.01).name('Waves');
water.add(params.water, 'speed', 0, 4, 0.1).name('Speed');

const fells = gui.addFolder('Fells').onChange(() => fjord.raiseFells());
fells.add(params.fells, 'height', 8, 60, 1).name('Height');
fells.add(params.fells, 'snow', 0, 1, 0.01).name('Snow');
fells.add(params.fells, 'wireframe').name('Wireframe');
const seed = fells.add(params.fells, 'seed', 1, 99, 1).name('Seed');
fells.add({ shuffle: () => seed.setValue(Math.ceil(Math.random() * 99)) }, 'shuffle').name('Other fells');

let [frames, lastTime] = [0, 0];
fjord.renderer.setAnimationLoop((time) => {
  fjord.draw(Math.min(time - lastTime, 100) / 1000);
  lastTime = time;
  frames++;
});
// Counted by a timer, which keeps its speed in slow motion.
setInterval(() => ([fps, frames] = [frames * 2, 0]), 500);
