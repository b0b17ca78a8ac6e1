/** The modules that can hold a call, by their id in a bundler. */
export const SOURCE_FILE = /\.([cm]?[jt]sx?|vue|svelte|astro)(\?|$)/;

const MARKUP = /^(vue|svelte|astro|html)$/;

export const isMarkup = (language: string): boolean => MARKUP.test(language);

/**
 * What a module is written in: its extension, unless a bundler has taken a script out of the markup or compiled it.
 * @param id A file, with or without a bundler's query.
 */
export function languageOf(code: string, id: string): string {
  const [file = '', query = ''] = id.split('?');
  const extension = file.slice(file.lastIndexOf('.') + 1);
  if (extension === 'html') return query.includes('html-proxy') ? 'js' : extension;
  const isScript =
    extension === 'astro' && (query.includes('type=script') || code.includes('$$createComponent'));
  return isScript ? 'ts' : extension;
}
