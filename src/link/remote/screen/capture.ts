import type { eventWithoutTime } from '@rrweb/types';
import { EVENT, SOURCE, type Tell } from './changes.js';
import { EditedSheets } from './edited-sheets.js';
import type { Recorder } from './load-recorder.js';
import { PageState } from './page-state.js';
import { Pictures } from './pictures.js';
import { TreeFilter } from './tree-filter.js';

/**
 * Tells the whole page, and then its changes, until `signal` aborts.
 * Returns a function that looks for the changes of which no event tells.
 */
export function capture(record: Recorder, tell: Tell, signal: AbortSignal): () => void {
  const { mirror: ids } = record;
  const [state, pictures] = [new PageState(ids, tell), new Pictures(ids, tell)];
  const sheets = new EditedSheets(ids, tell, signal);
  const filter = new TreeFilter(ids, (element) => (state.meet(element), pictures.meet(element)));
  const emit = (event: eventWithoutTime): void => {
    if (signal.aborted || !filter.passes(event)) return;
    const id = editedSheetOf(event);
    if (id) sheets.note(id);
    else tell({ kind: 'tree', event });
  };
  const panels = [...document.querySelectorAll('*')].filter(({ localName }) =>
    /^tl-\w+-panel$/.test(localName),
  );
  const stop = record({
    emit,
    recordAfter: 'DOMContentLoaded',
    blockSelector: ['tl-overlay', ...panels.map(({ localName }) => localName)].join(),
    // Values are looked at instead, since React sets them past rrweb's hooks.
    ignoreSelector: '*',
    slimDOMOptions: 'all',
    sampling: { mousemove: false, mouseInteraction: false, scroll: 50 },
  });
  if (!stop) throw new Error('The device could not copy its page.');
  signal.addEventListener('abort', () => stop());
  return () => [state, sheets, pictures].forEach((part) => part.look());
}

/** Rules that are only added at the top level, as CSS-in-JS adds them, need no new copy of their sheet. */
function editedSheetOf(event: eventWithoutTime): number | undefined {
  if (event.type !== EVENT.change) return undefined;
  const { data } = event;
  if (data.source === SOURCE.declaration) return data.id;
  if (data.source !== SOURCE.rule) return undefined;
  return data.removes || data.adds?.some(({ index }) => Array.isArray(index)) ? data.id : undefined;
}
