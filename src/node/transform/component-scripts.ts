import { MENTION } from '../own-files.js';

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

// An HTML parser is no help here: it takes `<Textarea>` for raw text, and the `<b` in `{a<b}` for a tag.
const TAG = /<!--[^]*?-->|<(\/?)([a-zA-Z][\w:-]*)(?=[\s/>])((?:=\s*"[^"]*"|=\s*'[^']*'|[^<>"'])*)>/g;
const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;

interface Block {
  attributes: Map<string, string>;
  start: number;
  end: number;
}

/** The `<script>` elements, but for those in a Vue file's other blocks, or in a Svelte file's head, styles or strings. */
function scriptBlocks(code: string, isVue: boolean): Block[] {
  const blocks: Block[] = [];
  const tags = new RegExp(TAG);
  let templates = 0;
  for (let tag = tags.exec(code); tag; tag = tags.exec(code)) {
    const [, closes, name, rest = ''] = tag;
    if (!name || rest.endsWith('/')) continue;
    if (isVue && name === 'template') templates = Math.max(0, templates + (closes ? -1 : 1));
    if (closes || templates || !(isVue || /^(script|style|svelte:head)$/.test(name))) continue;
    if (/['"`]/.test(code[tag.index - 1] ?? '')) continue;
    const start = tags.lastIndex;
    const length = code.slice(start).search(new RegExp(`</${name}\\s*>`));
    if (length < 0) continue;
    tags.lastIndex += length;
    const pairs = [...rest.matchAll(ATTRIBUTE)].map(
      ([, key = '', ...value]) => [key, value.join('')] as const,
    );
    if (name === 'script') blocks.push({ attributes: new Map(pairs), start, end: start + length });
  }
  return blocks;
}

export function componentScripts(code: string, isVue: boolean): ComponentScripts {
  const scripts: ComponentScripts = {};
  const mentionsUs = ({ start, end }: Block | Script): boolean => MENTION.test(code.slice(start, end));
  for (const block of scriptBlocks(code, isVue)) {
    const { attributes, start, end } = block;
    const type = attributes.get('type');
    if ((type && !/module|script|babel/.test(type)) || !code.slice(start, end).trim()) continue;
    const isModule = isVue
      ? !attributes.has('setup')
      : attributes.has('module') || attributes.get('context') === 'module';
    const role = isModule ? 'module' : 'instance';
    // Svelte's markup may hold scripts too, but those cannot import a package.
    const rival = scripts[role];
    if (rival && (mentionsUs(rival) || !mentionsUs(block))) continue;
    scripts[role] = { start, end, language: attributes.get('lang') ?? type ?? 'js' };
  }
  return scripts;
}
