import { takeIncomingLink } from '../../../src/core/share/incoming-link.js';
import { getStore } from '../../../src/core/store.js';
import { cssVariables } from '../../../src/tools/styles/css-variables.js';
import { EDITS_GROUP } from '../../../src/tools/styles/group.js';
import { whileEdited } from '../../../src/tools/styles/while-edited.js';
import { showElement, type ViewContext } from '../../ui/element/show-element.js';
import { TWEAKS_ICON } from './icon.js';
import { loadPart } from './load-part.js';
import { loadRows } from './rows.js';
import './tl-tweaks-tab.js';
import type { TweaksTab } from './tl-tweaks-tab.js';

const followPageEdits = async (signal: AbortSignal): Promise<void> =>
  (await loadPart('pageEdits')).styleEdits().follow(signal);

async function show(container: HTMLElement, { signal, overlay, group = '' }: ViewContext): Promise<void> {
  if (!overlay && !group) takeIncomingLink();
  if (!overlay) whileEdited(EDITS_GROUP, followPageEdits, signal);
  await cssVariables().follow(signal);
  await loadRows(getStore());
  return showElement<TweaksTab>(container, 'tl-tweaks-tab', { group });
}

export const tweaksTool = {
  title: 'Tweaks',
  icon: TWEAKS_ICON,
  tag: 'tl-tweak-panel',
  attributes: { group: 'The path of the one group to show. Default: all.' },
  // It comes with the window, which opens on it and shares most of its code: one request, and it compresses better.
  load: async () => ({ default: show }),
  showPinnedGroups: async () => (await loadPart('pinnedPanes')).showPinnedGroups(),
  follow: (group: string, signal: AbortSignal) =>
    group === EDITS_GROUP ? followPageEdits(signal) : cssVariables().follow(signal),
};
