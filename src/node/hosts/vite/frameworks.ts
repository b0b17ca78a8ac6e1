import type { ResolvedConfig } from 'vite';

/** How the names of each one's Vite plugins begin. */
const PREFIXES = { nuxt: 'nuxt:', astro: 'astro:', sveltekit: 'vite-plugin-sveltekit' };

export const runsIn = ({ plugins }: ResolvedConfig, framework: keyof typeof PREFIXES): boolean =>
  plugins.some(({ name }) => name.startsWith(PREFIXES[framework]));

/** SvelteKit has no HTML for Vite to transform, and warns of each plugin that could. */
export function dropUnusedHtmlHook(config: ResolvedConfig, pluginName: string): void {
  const plugin = config.plugins.find(({ name }) => name === pluginName);
  if (plugin && runsIn(config, 'sveltekit')) delete plugin.transformIndexHtml;
}
