import { parse } from '@babel/parser';
import { traverseFast } from '@babel/types';
import MagicString from 'magic-string';

const squeezeCss = (text) =>
  text
    .replace(/\/\*.*?\*\//gs, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};]) ?|([:,]) /g, '$1$2')
    .replaceAll(';}', '}');

/** A run of white space means the same as one space, as long as no template breaks a line in preformatted text. */
const squeezeHtml = (text) => text.replace(/\s*\n\s*/g, ' ');

const SQUEEZERS = { css: squeezeCss, html: squeezeHtml, svg: squeezeHtml };

/**
 * Takes the layout and the comments out of Lit's templates, which an app's minifier must leave alone.
 * A template with no tag is taken too, if a comment before it names one.
 */
export function squeezeTemplates(code) {
  const text = new MagicString(code);
  traverseFast(parse(code, { sourceType: 'module' }), (node) => {
    const tag = node.tag?.name ?? (node.quasis && node.leadingComments?.at(-1).value.trim());
    const squeeze = SQUEEZERS[tag];
    for (const { start, end, value } of squeeze ? (node.quasi ?? node).quasis : [])
      if (start < end) text.update(start, end, squeeze(value.raw));
  });
  return text.toString();
}
