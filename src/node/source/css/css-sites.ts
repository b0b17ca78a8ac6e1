import type { AtRule, Container, Declaration } from 'postcss';
import { splitList, unnest } from '../../../page/cascade/selectors.js';
import { REGISTERED } from '../../../tools/styles/naming.js';
import type { Styles } from './parse-styles.js';

/** A declaration in a stylesheet's source. `start` and `end` are those of its value. */
export interface Written {
  name: string;
  value: string;
  start: number;
  end: number;
  language: string;
}

/** Where in the cascade a declaration lies. */
interface Context {
  selector?: string;
  media: string[];
  /** In a mixin, a loop or the like, only the compiler knows the selector. */
  isVague?: boolean;
  /** In Tailwind's `@theme`. Tailwind's own theme is the default one. */
  theme?: 'own' | 'default';
}

/** A custom property. */
export type CssSite = Written & Context;

export interface CssImport {
  address: string;
  /** All that follows the address. */
  conditions: string;
  media: string;
}

const IMPORT = /^(?:\([\w\s,]+\)\s*)?(?:url\(\s*)?(?:"([^"]*)"|'([^']*)'|([^\s)]+))\s*\)?\s*([^]*)$/i;
const BEFORE_MEDIA = /^(layer(\([^)]*\))?\s*)?(supports(\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))\s*)?/i;
const SAME_SELECTOR = /^(supports|layer|container|scope)$/i;
export const NOT_IN_CASCADE = /^(.*keyframes|font-face|page|property|function|plugin)$/i;
/** Interpolation, a Sass placeholder or suffix, or a mixin of Less. */
const VAGUE_SELECTOR = /[#@]\{|^%|&[\w-]|^[.#][\w-]+\s*\(/;

/** CSS modules, Svelte and Vue drop this wrapper. */
const withoutGlobal = (selector: string): string =>
  selector.replace(/:global\(((?:[^()]|\([^()]*\))*)\)|:global\b\s*/g, '$1').trim();

function inside({ name, params }: AtRule, outer: Context): Context {
  if (/^media$/i.test(name))
    return { ...outer, media: [...outer.media, params], isVague: outer.isVague || /[$@]|--/.test(params) };
  if (name === 'theme')
    return { ...outer, selector: ':root', theme: /\bdefault\b/.test(params) ? 'default' : 'own' };
  return SAME_SELECTOR.test(name) ? outer : { ...outer, isVague: true };
}

/** The imports and custom properties, in order. Of two declarations in one block it gives the one that the browser keeps. */
export function readStyles(styles: Styles): (CssSite | CssImport)[] {
  const found: (CssSite | CssImport)[] = [];
  const read = (container: Container, context: Context): void => {
    const block = new Map<string, Declaration>();
    const endBlock = (): void => {
      if (context.selector || context.isVague)
        for (const declaration of block.values())
          found.push({ ...writtenAt(declaration, styles), ...context });
      block.clear();
    };
    for (const node of container.nodes ?? []) {
      if (node.type === 'decl') {
        if (node.prop.startsWith('--') && (node.important || !block.get(node.prop)?.important))
          block.set(node.prop, node);
      } else if (node.type === 'rule') {
        endBlock();
        const own = withoutGlobal(node.selector);
        const selector = own ? unnest(splitList(own).join(', '), context.selector) : context.selector;
        read(node, { ...context, selector, isVague: context.isVague || VAGUE_SELECTOR.test(own) });
      } else if (node.type === 'atrule') {
        endBlock();
        if (/^(import|use|forward)$/i.test(node.name)) found.push(importOf(node));
        else if (/^property$/i.test(node.name))
          node.walkDecls(/^initial-value$/i, (initial) => {
            found.push({
              ...writtenAt(initial, styles),
              name: node.params.trim(),
              selector: REGISTERED,
              media: [],
            });
          });
        else if (!NOT_IN_CASCADE.test(node.name)) read(node, inside(node, context));
      }
    }
    endBlock();
  };
  read(styles.root, { media: [] });
  return found;
}

export function importOf({ name, params }: AtRule): CssImport {
  const [, double, single, bare, rest = ''] = IMPORT.exec(params) ?? [];
  const conditions = /^import$/i.test(name) && !rest.startsWith(',') ? rest : '';
  return { address: double ?? single ?? bare ?? '', conditions, media: conditions.replace(BEFORE_MEDIA, '') };
}

function writtenAt(declaration: Declaration, { start: shift, language }: Styles): Written {
  const { prop: name, source, raws } = declaration;
  const written = raws.value?.raw ?? declaration.value;
  const from = (source?.start?.offset ?? 0) + shift + name.length + (raws.between ?? '').length;
  const value = declaration.value.trim();
  // A comment after the value stays.
  const at = written.indexOf(value);
  const [start, length] = at < 0 ? [from, written.trimEnd().length] : [from + at, value.length];
  return { name, value, start, end: start + length, language };
}
