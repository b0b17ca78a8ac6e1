export interface Print {
  name: string;
  note: string;
  euros: number;
  /** Sky, sun, far ridge, near ridge, water. */
  colors: string[];
}

export const prints: Print[] = [
  {
    name: 'First light',
    note: 'Risograph, 30 × 40 cm',
    euros: 42,
    colors: ['#ffd9c0', '#ff8a5c', '#c58bb0', '#6f5a9c', '#3d3a73'],
  },
  {
    name: 'Blue hour',
    note: 'Screen print, 50 × 70 cm',
    euros: 68,
    colors: ['#b9d3f7', '#fffdf4', '#7c9fdc', '#41609f', '#22335f'],
  },
  {
    name: 'Aurora',
    note: 'Giclée, 40 × 50 cm',
    euros: 55,
    colors: ['#173247', '#c9ffe9', '#2f9c8b', '#1c6468', '#0e2232'],
  },
  {
    name: 'Thaw',
    note: 'Woodcut, 21 × 30 cm',
    euros: 36,
    colors: ['#eaf2dc', '#ffd166', '#a7c9a0', '#5b9279', '#33616b'],
  },
  {
    name: 'Midnight sun',
    note: 'Lithograph, 50 × 70 cm',
    euros: 74,
    colors: ['#ffe7a3', '#ff5d5d', '#f0a868', '#c0604f', '#63304a'],
  },
  {
    name: 'Polar night',
    note: 'Etching, 30 × 40 cm',
    euros: 48,
    colors: ['#2a2450', '#f4eeff', '#6a5cb8', '#453b86', '#181434'],
  },
];

/** A mountain ridge as path data. The same seed gives the same ridge. */
function ridge(seed: number, base: number, height: number): string {
  const peaks = Array.from({ length: 9 }, (_, step) => {
    const roll = Math.abs(Math.sin(seed * 12.9 + step * 7.3));
    return `L${step * 30} ${Math.round(base - height * (step % 2 === seed % 2 ? 0.5 + roll / 2 : roll / 3))}`;
  });
  return `M0 170${peaks.join('')}V170z`;
}

/** Colors the landscape in a card's cover. */
export function paintCover(cover: Element, print: Print, seed: number): void {
  const [, sun, far, near] = cover.children;
  [...cover.children].forEach((shape, index) => shape.setAttribute('fill', print.colors[index] ?? ''));
  sun?.setAttribute('transform', `translate(${60 + ((seed * 53) % 130)} ${44 + ((seed * 11) % 20)})`);
  far?.setAttribute('d', ridge(seed, 118, 58));
  near?.setAttribute('d', ridge(seed + 5, 146, 50));
}
