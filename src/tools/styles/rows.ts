import { splitNumber } from '../../base/split-number.js';
import type { Declaration } from '../../core/cell.js';
import { declare } from '../../core/declare.js';
import { color } from '../../core/kinds/color.js';
import { easing } from '../../core/kinds/easing.js';
import { float } from '../../core/kinds/float.js';
import { string } from '../../core/kinds/string.js';
import { SingleTweak } from '../../core/single-tweak.js';
import { getStore } from '../../core/store.js';
import type { NumberOptions } from '../../core/types.js';
import type { Declared } from '../../page/cascade/precedence.js';
import { EditedMedia } from './edited-media.js';
import { ROOT, variablePath } from './naming.js';
import { Overwrites } from './overwrites.js';
import { scanVariables, type Variable } from './scan.js';
import type { VariablePlaces } from './variable-place.js';

function declarationFor(text: string): Declaration {
  const length = splitNumber(text);
  if (length) {
    const options: NumberOptions = length.unit ? { unit: length.unit } : {};
    return { kind: float, default: length.number, options };
  }
  const kind = [color, easing].find((candidate) => candidate.accepts(text, {})) ?? string;
  return { kind, default: text, options: {} };
}

const queriesOf = ({ block }: Declared): string[] => block?.sheetMedia ?? [];
const mediaOf = (declared: Declared): string => queriesOf(declared).join(' and ');

interface Row {
  /** The declaration that the row shows and edits. */
  declared: Declared;
  handle: SingleTweak;
  /** What the declaration said when we last read or wrote it. */
  seen: string;
  stop(): void;
}

/**
 * The page's custom properties, as tweaks. An edit is made in the very declaration that wins, so it cascades, and
 * gives way to a theme, just as it would in the source.
 */
export class VariableRows {
  /** The addresses of the stylesheets that could not be read. */
  unreadable: string[] = [];
  /** The media queries that bring sheets in, whose change may change a winner. */
  queries: string[] = [];
  private rows = new Map<string, Row>();
  private readonly overwrites = new Overwrites();
  private readonly editedMedia = new EditedMedia(() => this.rescan());

  /** Whether the page has set or removed, on `<html>`, a variable that has a row. */
  get isInlineStale(): boolean {
    const { style } = document.documentElement;
    const inline = [...this.rows.values()].filter(({ declared }) => !declared.block);
    const isShown = (name: string): boolean => inline.some(({ declared }) => declared.property === name);
    return (
      inline.some(({ declared, seen }) => style.getPropertyValue(declared.property) !== seen) ||
      [...style].some((name) => this.rows.has(variablePath(ROOT, name)) && !isShown(name))
    );
  }

  rescan(): ReturnType<typeof scanVariables> {
    const scan = scanVariables();
    const { variables, unreadable, blocks } = scan;
    const before = this.rows;
    this.rows = new Map();
    this.unreadable = unreadable.map(({ href }) => href);
    this.queries = [...new Set(blocks.flatMap(({ sheetMedia }) => sheetMedia))];
    for (const { stop } of before.values()) stop();
    for (const [path, variable] of variables) this.show(path, variable);
    for (const [path, { declared, handle }] of before) {
      const now = this.rows.get(path);
      if (now?.declared.style !== declared.style)
        this.overwrites.set(declared.style, declared.property, undefined);
      if (!now) handle.dispose();
    }
    getStore().announce();
    return scan;
  }

  async placesOf(paths: string[]): Promise<VariablePlaces> {
    const { placeOf } = await import('./place.js');
    // A script can change a sheet with nothing to observe.
    const scan = this.rescan();
    return Object.fromEntries(
      paths.flatMap((path) => {
        const row = this.rows.get(path);
        return row ? [[path, placeOf(row.declared, scan, this.overwrites)]] : [];
      }),
    );
  }

  private show(path: string, { name, rivals }: Variable): void {
    const store = getStore();
    const dependsOnMedia = new Set(rivals.map(mediaOf)).size > 1;
    const pin = dependsOnMedia ? this.editedMedia.get(path) : undefined;
    const declared =
      rivals.find((rival) => pin !== undefined && [pin, ''].includes(mediaOf(rival))) ??
      rivals.find((rival) => queriesOf(rival).every((query) => matchMedia(query).matches)) ??
      rivals[0];
    if (!declared) return;
    const { style } = declared;
    const written = this.overwrites.originalOf(style, name).trim();
    const handle = declare('single', SingleTweak, path, declarationFor(written));
    // Saved text may come back as another kind of value, such as `auto` changed to `8px`.
    const edit = store.edits.values.get(path);
    if (typeof edit === 'string' && edit.trim() === written) store.edit([[path, undefined]]);
    const row = { declared, handle, seen: '', stop: (): void => undefined };
    this.rows.set(path, row);
    row.stop = handle.subscribe(() => {
      this.overwrites.set(style, name, handle.cell.edited ? handle.css : undefined);
      row.seen = style.getPropertyValue(name);
      if (dependsOnMedia && store.edits.values.has(path) && this.editedMedia.get(path) === undefined)
        this.editedMedia.keep(path, mediaOf(declared));
    });
  }
}
