import type { SingleTweak } from '../../core/single-tweak.js';
import { getStore } from '../../core/store.js';
import type { TreeStyles } from '../../page/cascade/blocks.js';
import type { Declared } from '../../page/cascade/precedence.js';
import type { Tree } from '../../page/cascade/probe.js';
import { colorFunctionFor } from './channels.js';
import type { EditPlace, Places } from './edit-place.js';
import { EditedMedia } from './edited-media.js';
import { forgetRules, rulesOf } from './edits/page-rules.js';
import { addressOfRule, endReplay, firstPaint } from './first-paint.js';
import { GROUP } from './group.js';
import { ROOT, variablePath } from './naming.js';
import { Overwrites } from './overwrites.js';
import { RegisteredRows } from './registered-rows.js';
import type { Step } from './replay.js';
import { scanVariables, type Variable } from './scan.js';
import { declareVariable } from './variable-row.js';
import { appShadows, watchWhileEdited } from './variable-watch.js';

const queriesOf = ({ block }: Declared): string[] => block?.sheetMedia ?? [];
const mediaOf = (declared: Declared): string => queriesOf(declared).join(' and ');

interface Row {
  /** The declaration that the row shows and edits. */
  declared: Declared;
  /** Its block, and the same one in the component's other shadow roots. */
  styles: Set<CSSStyleDeclaration>;
  isLocal: boolean;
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
  /** The styles of the document and of each shadow root, as they were last scanned. */
  private scanned: TreeStyles[] = [];
  private following: AbortSignal | undefined;
  private readonly registered = new RegisteredRows();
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

  follow(signal: AbortSignal): void {
    if (signal === this.following) return;
    this.following = signal;
    watchWhileEdited(
      () => this.scanned,
      (shadows) => this.scan(shadows),
      signal,
    );
  }

  rescan(): ReturnType<typeof scanVariables> {
    // A script can change a sheet with nothing to observe.
    forgetRules();
    return this.scan(appShadows());
  }

  /** The row of a declaration, or with no block that of its `@property` rule. */
  pathOf(name: string, style: CSSStyleDeclaration | undefined): string | undefined {
    for (const [path, { declared, styles }] of this.rows)
      if (style && declared.property === name && styles.has(style)) return path;
    return style ? undefined : this.registered.pathOf(name);
  }

  /** A row's declaration, as Inspect describes a rule's. */
  async ruleOf(path: string): Promise<EditPlace | undefined> {
    const { block, style, property } = this.rows.get(path)?.declared ?? {};
    if (!block || !style || !property) return undefined;
    return (await import('./place.js')).placeInRule(block, {
      property,
      value: this.overwrites.originalOf(style, property),
    });
  }

  async placesOf(paths: string[]): Promise<Places> {
    const { placeOf } = await import('./place.js');
    const scan = this.rescan();
    const places: Places = {};
    for (const path of paths) {
      const row = this.rows.get(path);
      const place = row?.isLocal
        ? await this.ruleOf(path)
        : row
          ? placeOf(row.declared, scan, this.overwrites)
          : this.registered.placeOf(path);
      if (place) places[path] = place;
    }
    return places;
  }

  private scan(shadows: Tree[]): ReturnType<typeof scanVariables> {
    endReplay(GROUP);
    const scan = scanVariables(shadows);
    const { variables, unreadable, blocks, registered } = scan;
    const before = this.rows;
    this.rows = new Map();
    this.scanned = [document, ...shadows].map(rulesOf);
    this.unreadable = unreadable.map(({ href }) => href);
    this.queries = [...new Set(blocks.flatMap(({ sheetMedia }) => sheetMedia))];
    for (const { stop } of before.values()) stop();
    for (const [path, variable] of variables) this.show(path, variable);
    for (const [path, { declared, styles, handle }] of before) {
      const now = this.rows.get(path);
      for (const style of styles)
        if (!now?.styles.has(style)) this.overwrites.set(style, declared.property, undefined);
      if (!now) handle.dispose();
    }
    this.registered.show(registered);
    getStore().announce();
    return scan;
  }

  private show(path: string, { name, rivals, isLocal = false }: Variable): void {
    const store = getStore();
    const dependsOnMedia = new Set(rivals.map(mediaOf)).size > 1;
    const pin = dependsOnMedia ? this.editedMedia.get(path) : undefined;
    const chosenAmong = (some: Declared[]): Declared | undefined =>
      some.find((rival) => pin !== undefined && [pin, ''].includes(mediaOf(rival))) ??
      some.find((rival) => queriesOf(rival).every((query) => matchMedia(query).matches)) ??
      some[0];
    const declared = chosenAmong(rivals);
    if (!declared) return;
    const { style } = declared;
    const byTree = new Map<Tree, Declared[]>();
    for (const rival of rivals) {
      const tree = rival.block?.tree ?? document;
      byTree.set(tree, (byTree.get(tree) ?? []).concat(rival));
    }
    const styles = new Set([...byTree.values()].flatMap((some) => chosenAmong(some)?.style ?? []));
    const written = this.overwrites.originalOf(style, name).trim();
    const handle = declareVariable(
      path,
      written,
      colorFunctionFor(name, written, () => this.scanned),
    );
    const row = { declared, styles, isLocal, handle, seen: '', stop: (): void => undefined };
    this.rows.set(path, row);
    row.stop = handle.subscribe(() => {
      for (const one of styles) this.overwrites.set(one, name, handle.cell.edited ? handle.css : undefined);
      row.seen = style.getPropertyValue(name);
      firstPaint().keep(path, handle.cell.value, () => this.stepsOf(declared));
      if (dependsOnMedia && store.edits.values.has(path) && this.editedMedia.get(path) === undefined)
        this.editedMedia.keep(path, mediaOf(declared));
    });
  }

  private stepsOf({ block, style, property: name }: Declared): Step[] {
    if (block?.tree !== document || !style.parentRule) return [];
    const priority = style.getPropertyPriority(name);
    const [ours, theirs] = [style.getPropertyValue(name), this.overwrites.originalOf(style, name)];
    // Nothing could put an empty value back.
    if (!theirs) return [];
    return [
      {
        at: addressOfRule(style.parentRule),
        set: [[name, ours, priority]],
        back: [[name, theirs, priority]],
      },
    ];
  }
}
