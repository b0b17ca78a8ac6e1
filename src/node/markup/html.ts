import { parse } from 'parse5';
import { findInTree } from './html-tree.js';
import type { TagFinder } from './tag.js';

export const findHtml: TagFinder = (text, add) =>
  // To the parser a byte order mark is text, which would open the body.
  void findInTree(parse(text.replace(/^\uFEFF/, ' '), { sourceCodeLocationInfo: true }), text, add);
