import type {
  adoptedStyleSheetData,
  eventWithoutTime,
  mutationData,
  serializedNodeWithId,
} from '@rrweb/types';
import { isElement, isOverlay, lineageOf } from '../../../page/page-tree.js';
import { EVENT, SOURCE } from './changes.js';
import type { Recorder } from './load-recorder.js';
import { masked } from './masked.js';

const SHOWN_SOURCES: number[] = Object.values(SOURCE);

/** Takes out of rrweb's events what must not leave the device: our own overlay, and secrets in attributes. */
export class TreeFilter {
  private readonly unsentSheets = new Map<number, NonNullable<adoptedStyleSheetData['styles']>[number]>();

  constructor(
    private readonly ids: Recorder['mirror'],
    /** Called for each element that is sent. */
    private readonly met: (element: Element) => void,
  ) {}

  /** Changes the event in place, and says whether it is to be sent. */
  passes(event: eventWithoutTime): boolean {
    if (event.type === EVENT.snapshot) return (this.clean(event.data.node), true);
    if (event.type !== EVENT.change || !SHOWN_SOURCES.includes(event.data.source)) return false;
    const { data } = event;
    if (data.source === SOURCE.mutation) return this.cleanMutation(data);
    if (data.source === SOURCE.adopted) return this.cleanAdopted(data);
    return ('styleId' in data && !!data.styleId) || ('id' in data && this.isShown(data.id));
  }

  /** rrweb leaves out the overlay's children, but follows its shadow roots. */
  private isShown(id = -1): boolean {
    const node = this.ids.getNode(id);
    if (!node || node.nodeType === Node.DOCUMENT_NODE) return !!node;
    const element = isElement(node) ? node : (node.parentElement ?? (node.parentNode as ShadowRoot)?.host);
    return !element || !lineageOf(element).some(isOverlay);
  }

  private cleanMutation(data: mutationData): boolean {
    data.adds = data.adds.filter(({ parentId }) => this.isShown(parentId));
    data.texts = data.texts.filter(({ id }) => this.isShown(id));
    data.attributes = data.attributes.filter(({ id }) => this.isShown(id));
    for (const { node } of data.adds) this.clean(node);
    for (const { id, attributes } of data.attributes) this.cleanAttributes(this.ids.getNode(id), attributes);
    return [data.adds, data.removes, data.texts, data.attributes].some(({ length }) => length);
  }

  /** rrweb tells a sheet's rules only with the first root that adopts it, which may not be shown. */
  private cleanAdopted(data: adoptedStyleSheetData): boolean {
    for (const sheet of data.styles ?? []) this.unsentSheets.set(sheet.styleId, sheet);
    if (!this.isShown(data.id)) return false;
    data.styles = data.styleIds.flatMap((id) => this.unsentSheets.get(id) ?? []);
    for (const id of data.styleIds) this.unsentSheets.delete(id);
    return true;
  }

  private clean(root: serializedNodeWithId): void {
    for (let waiting = [root], next; (next = waiting.pop());) {
      const node = this.ids.getNode(next.id);
      if ('attributes' in next && isElement(node) && !isOverlay(node)) {
        this.cleanAttributes(node, next.attributes);
        this.met(node);
      }
      if ('childNodes' in next) for (const child of next.childNodes) waiting.push(child);
    }
  }

  private cleanAttributes(node: Node | null, attributes: Record<string, unknown>): void {
    if (!isElement(node)) return;
    if (typeof attributes.value === 'string') attributes.value = masked(node, attributes.value);
    // A video is sent as pictures, and no sound should play on the desktop.
    if (node.matches('audio, video, audio > source, video > source'))
      for (const name of Object.keys(attributes))
        if (/^(src|rr_media.*)$/.test(name)) Reflect.deleteProperty(attributes, name);
  }
}
