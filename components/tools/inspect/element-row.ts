import { html, type TemplateResult } from 'lit';
import { formatSize } from '../../../src/page/element-name.js';
import { paintedRect } from '../../../src/page/geometry.js';
import {
  closedFrameReason,
  isElement,
  isInPage,
  ownText,
  type TreeNode,
} from '../../../src/page/page-tree.js';
import { elementLabel } from '../../ui/on-page/page-layer.js';

/** A node's line in a tree: its name, the start of its text, and its size. */
export function renderNode(node: TreeNode | undefined): TemplateResult {
  if (!node || !isInPage(node)) return html`<span class="dim">(removed)</span>`;
  if (!isElement(node)) return html`<span class="dim">#shadow-root</span>`;
  const closed = closedFrameReason(node);
  const remark = closed ? `(${closed})` : node.matches('script,style') ? '' : ownText(node).slice(0, 60);
  return html`<span class="grow clipped">${elementLabel(node)} <span class="dim">${remark}</span></span>
    <span class="aside">${node.getClientRects().length ? formatSize(paintedRect(node)) : ''}</span>`;
}
