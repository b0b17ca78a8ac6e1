/** The gray, from 0 to 255, that the browser paints under a page with no background. */
export function canvasGray(): number {
  const meta = document.querySelector('meta[name=color-scheme]')?.getAttribute('content') ?? '';
  const schemes = getComputedStyle(document.documentElement).colorScheme.replace('normal', meta);
  const prefersDark = matchMedia('(prefers-color-scheme: dark)').matches;
  return /dark/.test(schemes) && (prefersDark || !/light/.test(schemes)) ? 18 : 255;
}
