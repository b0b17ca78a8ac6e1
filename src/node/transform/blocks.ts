// An HTML parser is no help here: it takes `<Textarea>` for raw text, and the `<b` in `{a<b}` for a tag.
const TAG = /<!--[^]*?-->|<(\/?)([a-zA-Z][\w:-]*)(?=[\s/>])((?:=\s*"[^"]*"|=\s*'[^']*'|[^<>"'])*)>/g;
const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;
const FRONT_MATTER = /^((?:\s|<!--[^]*?-->)*---)([^]*?\n)\s*---/;

/** The elements whose content is not searched for tags. In a Vue file, that is every block. */
const OPAQUE: Record<string, RegExp> = {
  vue: /./,
  svelte: /^(script|style|svelte:head)$/,
  astro: /^(script|style)$/,
  html: /^(script|style|textarea|title)$/i,
};

/** An element of a component or a page. `start` and `end` are those of its content. */
export interface Block {
  attributes: Map<string, string>;
  start: number;
  end: number;
}

/** Where the script between an Astro file's two `---` lies. */
export function frontMatter(code: string): { start: number; end: number } | undefined {
  const [, before, script = ''] = FRONT_MATTER.exec(code) ?? [];
  return before ? { start: before.length, end: before.length + script.length } : undefined;
}

/** The `<script>` or `<style>` elements, but for those in a Vue file's other blocks, a Svelte file's head, or strings. */
export function blocksIn(code: string, language: string, wanted: 'script' | 'style'): Block[] {
  const blocks: Block[] = [];
  const tags = new RegExp(TAG);
  if (language === 'astro') tags.lastIndex = frontMatter(code)?.end ?? 0;
  let templates = 0;
  for (let tag = tags.exec(code); tag; tag = tags.exec(code)) {
    const [, closes, name, rest = ''] = tag;
    if (!name || rest.endsWith('/')) continue;
    if (language === 'vue' && name === 'template') templates = Math.max(0, templates + (closes ? -1 : 1));
    if (closes || templates || !OPAQUE[language]?.test(name)) continue;
    if (/['"`]/.test(code[tag.index - 1] ?? '')) continue;
    const start = tags.lastIndex;
    const length = code.slice(start).search(new RegExp(`</${name}\\s*>`, 'i'));
    if (length < 0) continue;
    tags.lastIndex += length;
    const pairs = [...rest.matchAll(ATTRIBUTE)].map(
      ([, key = '', ...value]) => [key, value.join('')] as const,
    );
    if (name.toLowerCase() === wanted)
      blocks.push({ attributes: new Map(pairs), start, end: start + length });
  }
  return blocks;
}
