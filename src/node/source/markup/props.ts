import type { Use } from './markup-files.js';

export const camelCase = (name: string): string =>
  name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** The prop that an attribute gives: `titleClass` for Vue's `:title-class`. */
export const propOf = (attribute: string): string => camelCase(attribute.replace(/^(v-bind)?:/, ''));

export const hasSpread = ({ tag }: Use): boolean => tag.attributes.some(({ name }) => name === '...');

/** Whether a tag gets what its component is given. Vue hands that to a component's root. */
export const takesAllProps = (use: Use): boolean =>
  hasSpread(use) || (use.file.language === 'vue' && !use.tag.parent);
