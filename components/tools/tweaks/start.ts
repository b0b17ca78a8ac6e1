import { takeIncomingLink } from '../../../src/core/share/incoming-link.js';
import { readPreference } from '../../../src/page/overlay/read-preferences.js';
import { wasReloadedByUs } from '../../../src/page/overlay/reopening.js';
import type { Start } from '../../../src/page/overlay/types.js';
import { EDITS_GROUP, GROUP } from '../../../src/tools/styles/group.js';
import { whileEdited } from '../../../src/tools/styles/while-edited.js';
import type { tweaksTool } from './tool.js';

export const startTweaks: Start<typeof tweaksTool> = async ({ overlay, signal }, load) => {
  for (const group of [GROUP, EDITS_GROUP])
    whileEdited(group, async (edited) => (await load()).follow(group, edited), signal);
  const hasLink = takeIncomingLink();
  const shouldOpen = hasLink || wasReloadedByUs();
  if (readPreference('pinned')) await (await load()).showPinnedGroups();
  if (shouldOpen) await overlay.open(hasLink ? 'tweaks' : undefined);
};
