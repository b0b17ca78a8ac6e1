import { MENTION } from '../own-files.js';
import { type Block, blocksIn, frontMatter } from './blocks.js';
import { isMarkup } from './file-types.js';

/** Where a script lies in its file, and the language that it claims. */
export interface Script {
  start: number;
  end: number;
  language: string;
}

/** The scripts of a Vue or Svelte file. The instance's sees the module's names, and may declare them anew. */
export interface ComponentScripts {
  module?: Script;
  instance?: Script;
}

function scriptBlocks(code: string, language: string): (Block & Script)[] {
  return blocksIn(code, language, 'script').flatMap((block) => {
    const type = block.attributes.get('type');
    if ((type && !/module|script|babel/.test(type)) || !code.slice(block.start, block.end).trim()) return [];
    return { ...block, language: block.attributes.get('lang') ?? type ?? 'js' };
  });
}

export function componentScripts(code: string, language: string): ComponentScripts {
  const scripts: ComponentScripts = {};
  const mentionsUs = ({ start, end }: Script): boolean => MENTION.test(code.slice(start, end));
  for (const block of scriptBlocks(code, language)) {
    const { attributes } = block;
    const isModule =
      language === 'vue'
        ? !attributes.has('setup')
        : attributes.has('module') || attributes.get('context') === 'module';
    const role = isModule ? 'module' : 'instance';
    // Svelte's markup may hold scripts too, but those cannot import a package.
    const rival = scripts[role];
    if (!rival || (!mentionsUs(rival) && mentionsUs(block))) scripts[role] = block;
  }
  return scripts;
}

/** The scripts of any file. In an Astro or HTML file each is a module of its own. */
export function scriptsIn(code: string, language: string): Script[] {
  if (language === 'html') return scriptBlocks(code, language);
  if (language === 'astro') {
    const scripts = [frontMatter(code) ?? [], scriptBlocks(code, language)].flat();
    return scripts.map(({ start, end }) => ({ start, end, language: 'ts' }));
  }
  if (!isMarkup(language)) return [{ start: 0, end: code.length, language }];
  const { module, instance } = componentScripts(code, language);
  return [module ?? [], instance ?? []].flat();
}
