import type { LitElement } from 'lit';
import { nextTask } from '../../../src/page/next-task.js';
import { styleGroups } from '../../../src/tools/inspect/rows/style-groups.js';
import type { Inspector } from './inspect-view.js';
import './tl-style-list.js';

const done = new Set<string>();

/**
 * Much of a first pick's time goes into code, templates and sheets that have not been used yet. So while the person is
 * still choosing, rows are made unseen: for the page's body, and for the first element that is pointed at.
 */
export async function rehearse(inspector: Inspector & LitElement): Promise<void> {
  const { picking } = inspector;
  const step = picking.candidate ? 'candidate' : 'body';
  if (!picking.active || done.has(step)) return;
  done.add(step);
  const element = picking.candidate ?? document.body;
  const isWanted = (): boolean => picking.active && inspector.isConnected && element.isConnected;
  await nextTask();
  if (isWanted()) styleGroups(element);
  await nextTask();
  if (!isWanted()) return;
  const list = Object.assign(document.createElement('tl-style-list'), { element, inspector, hidden: true });
  inspector.renderRoot.append(list);
  await (list as Partial<LitElement>).updateComplete?.finally(() => list.remove());
}
