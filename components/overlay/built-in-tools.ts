import { takeIncomingLink } from '../../src/core/share/incoming-link.js';
import { readPreference } from '../../src/page/overlay/preferences.js';
import { forgetReload, wasReloadedByUs } from '../../src/page/overlay/reload.js';
import type { InfoRows, Tool } from '../../src/page/overlay/types.js';
import { captureConsole } from '../../src/tools/console/capture.js';
import { whileVariablesAreEdited } from '../../src/tools/styles/while-edited.js';
import type { LoadLazyParts } from './lazy-parts.js';

export const TWEAKS_ICON = 'M2 4.5h6.5m4 0H14M10.5 2.5v4M2 11.5h1.5m4 0H14M5.5 9.5v4';

export function builtInTools(load: LoadLazyParts, info: () => InfoRows): Tool[] {
  return [
    {
      id: 'tweaks',
      title: 'Tweaks',
      icon: TWEAKS_ICON,
      async start({ overlay, signal }) {
        whileVariablesAreEdited(async (edited) => (await load()).followCssVariables(edited), signal);
        const shouldOpen = takeIncomingLink() || wasReloadedByUs();
        if (readPreference('pinned')) await (await load()).showPinnedGroups();
        if (!shouldOpen) return;
        await overlay.open('tweaks');
        if (overlay.isOpen) forgetReload();
      },
      load: async () => (await load()).tweaksView(),
    },
    {
      id: 'inspect',
      title: 'Inspect',
      icon: 'M13 6V2.5H2.5V13H6M8 8l6 2.2-2.6 1.2L10.2 14z',
      load: async () => (await load()).inspectView(),
    },
    {
      id: 'measure',
      title: 'Measure',
      icon: 'M1.5 4.5h13v7h-13zM4.75 4.5V7M8 4.5v3.5M11.25 4.5V7',
      load: async () => (await load()).measureView(),
    },
    {
      id: 'compare',
      title: 'Compare',
      icon: 'M2 2h8.5v8.5H2zM5.5 5.5H14V14H5.5z',
      start: async () => readPreference('designs') && (await load()).showDesigns(),
      load: async () => (await load()).compareView(),
    },
    {
      id: 'console',
      title: 'Console',
      icon: 'M3 4l4 4-4 4M8.5 12H13',
      start: ({ signal }) => captureConsole(signal),
      load: async () => (await load()).consoleView(),
    },
    {
      id: 'info',
      title: 'Info',
      icon: 'M1.75 8a6.25 6.25 0 1012.5 0 6.25 6.25 0 10-12.5 0M8 7.5V11M8 5v.01',
      load: async () => (await load()).infoView(info),
    },
  ];
}
