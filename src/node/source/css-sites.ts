import { type AtRule, type Container, type Declaration, parse } from 'postcss';
import { splitNumber } from '../../base/numbers.js';
import type { TweakValue } from '../../core/types.js';
import { splitList, unnest } from '../../page/cascade/selectors.js';
import { scopeOf, variablePath } from '../../tools/styles/naming.js';

/** A custom property in a CSS file. `start` and `end` are those of its value. */
export interface CssSite {
  path: string;
  name: string;
  line: number;
  start: number;
  end: number;
  value: string;
}

export interface CssImport {
  address: string;
  /** All that follows the address. */
  conditions: string;
  media: string;
}

/** The at-rules whose declarations take part in the cascade. */
const GROUPS = /^(media|supports|layer|container|scope)$/i;
const IMPORT = /^(?:url\(\s*)?(?:"([^"]*)"|'([^']*)'|([^\s)]+))\s*\)?\s*([^]*)$/i;
const BEFORE_MEDIA = /^(layer(\([^)]*\))?\s*)?(supports(\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))\s*)?/i;

/**
 * A file's imports and custom properties, in order. Of two declarations in one block it gives the one that the
 * browser keeps. Nothing, for a file that cannot be parsed.
 * @param outerMedia The media queries that the file is imported under.
 */
export function readCss(css: string, outerMedia: string[] = []): (CssSite | CssImport)[] {
  const found: (CssSite | CssImport)[] = [];
  // PostCSS counts from after a byte-order mark.
  const shift = Number(css.startsWith('\uFEFF'));
  const read = (container: Container, selector: string | undefined, media: string[]): void => {
    const block = new Map<string, Declaration>();
    const endBlock = (): void => {
      const conditions = media.map((query) => `@media ${query}`);
      for (const declaration of block.values())
        if (selector) found.push(siteOf(declaration, scopeOf(selector, conditions), shift));
      block.clear();
    };
    for (const node of container.nodes ?? []) {
      if (node.type === 'decl') {
        if (node.prop.startsWith('--') && (node.important || !block.get(node.prop)?.important))
          block.set(node.prop, node);
      } else if (node.type === 'rule') {
        endBlock();
        read(node, unnest(splitList(node.selector).join(', '), selector), media);
      } else if (node.type === 'atrule') {
        endBlock();
        if (/^import$/i.test(node.name)) found.push(importOf(node));
        else if (GROUPS.test(node.name))
          read(node, selector, /^media$/i.test(node.name) ? [...media, node.params] : media);
      }
    }
    endBlock();
  };
  try {
    read(parse(css), undefined, outerMedia);
  } catch {
    return [];
  }
  return found;
}

function importOf({ params }: AtRule): CssImport {
  const [, double, single, bare, conditions = ''] = IMPORT.exec(params) ?? [];
  return { address: double ?? single ?? bare ?? '', conditions, media: conditions.replace(BEFORE_MEDIA, '') };
}

function siteOf(declaration: Declaration, scope: string, shift: number): CssSite {
  const { prop: name, source, raws } = declaration;
  const { offset = 0, line = 1 } = source?.start ?? {};
  const written = raws.value?.raw ?? declaration.value;
  const from = offset + shift + name.length + (raws.between ?? '').length;
  const value = declaration.value.trim();
  // A comment after the value stays.
  const at = written.indexOf(value);
  const [start, length] = at < 0 ? [from, written.trimEnd().length] : [from + at, value.length];
  return { path: variablePath(scope, name), name, line, start, end: start + length, value };
}

const squeeze = (text: string): string => text.replace(/\/\*[^]*?\*\/|\s/g, '');

/** Whether the source says what the page read, as text or as a number. */
export function says(value: string, seen: unknown): boolean {
  return typeof seen === 'number'
    ? splitNumber(squeeze(value))?.number === seen
    : squeeze(value) === squeeze(String(seen));
}

/** The text for a new value, or nothing if it would be more than one value. A number keeps its unit. */
export function cssValueFor(site: CssSite, value: TweakValue): string | undefined {
  const text =
    typeof value === 'number'
      ? `${value}${splitNumber(squeeze(site.value))?.unit ?? ''}`
      : String(value).trim();
  const [first, second] = readCss(`a{--a:${text};--b:1}`).filter((site) => 'value' in site);
  const isOneValue = first?.value === text && second?.value === '1' && second.name === '--b';
  return isOneValue && !/[{}\r\n]|<\/|\\$/.test(text) ? text : undefined;
}
