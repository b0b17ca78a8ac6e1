import { isTweakValue } from '../../core/kinds/kind.js';
import { getStore } from '../../core/store.js';
import type { TweakValue } from '../../core/types.js';
import { isRulePath } from '../../page/network/group.js';
import { needsPlace } from '../../tools/styles/places-of.js';
import { cookieNames, editsIn, findCookie, type Pair, readPairs, sizeOf, writePairs } from './cookies.js';

/** Edits that the server may read on another page come along while the cookie is this small. */
const SPARE_BYTES = 1000;
const LASTING_SECONDS = 30 * 24 * 60 * 60;
/** A page that crashes cannot remove its brief cookie, so that has to be renewed to stay. */
const BRIEF_SECONDS = 10;

/** Keeps the cookies that carry this page's edits to the server. */
export class Carrier {
  /** The edits that a request has now. */
  edits = new Map<string, TweakValue>();
  /** Edits that the server reads and does not get, with the reason. */
  readonly refused = new Map<string, string>();
  /** Set for a reload of our own, which the brief cookie is to last through. */
  isHandingOver = false;
  private readonly names;
  private readonly written = new Map<string, string>();
  private isGone = false;
  private renewal: ReturnType<typeof setInterval> | undefined;

  constructor(project: string) {
    this.names = cookieNames(project);
    addEventListener('pagehide', () => {
      this.leave();
      this.isGone = true;
    });
    addEventListener('pageshow', () => (this.isGone = false), { capture: true });
  }

  /** Has the next `update` write again. Another tab may have changed the cookies. */
  distrust(): void {
    this.written.delete(this.names.lasting);
  }

  /** @param read The paths that the server reads for this page. */
  update(read: ReadonlySet<string>, room: number): void {
    if (this.isGone) return;
    const { edits, triedOn } = getStore();
    const before = readPairs(findCookie(readCookies(), this.names.lasting)).map(([path]) => path);
    const [lasting, brief]: [Pair[], Pair[]] = [[], []];
    let size = 0;
    const add = (list: Pair[], path: string, value: unknown): void => {
      const pair: Pair = [path, isTweakValue(value) ? value : null];
      const limit = read.has(path) || before.includes(path) ? room : Math.min(room, SPARE_BYTES);
      if (size + sizeOf(pair) <= limit) {
        size += sizeOf(pair);
        list.push(pair);
      } else if (read.has(path)) this.refused.set(path, `a request has room for ${room} bytes of edits`);
    };
    this.refused.clear();
    for (const path of new Set([...read, ...before, ...edits.values.keys()])) {
      const saved = edits.mayStore(path) ? edits.values.get(path) : undefined;
      const inForce = (triedOn ?? edits).values.get(path);
      if (saved !== undefined && (read.has(path) || !(needsPlace(path) || isRulePath(path))))
        add(lasting, path, saved);
      if (read.has(path) && inForce !== saved) add(brief, path, inForce);
    }
    this.edits = editsIn([...lasting, ...brief]);
    const isStored = [
      this.write(this.names.lasting, writePairs(lasting), LASTING_SECONDS),
      this.writeBrief(writePairs(brief)),
    ];
    if (isStored.every(Boolean)) return;
    for (const path of this.edits.keys()) this.refused.set(path, 'this browser blocks cookies');
    this.edits.clear();
  }

  /** Ends what must not outlast the page. */
  private readonly leave = (): void => {
    if (!this.isHandingOver) this.writeBrief('');
  };

  private writeBrief(text: string): boolean {
    const name = this.names.brief;
    // One that this page has not written is another tab's.
    if (text === (this.written.get(name) ?? '')) return true;
    clearInterval(this.renewal);
    // The request for the next page leaves before `pagehide`.
    removeEventListener('beforeunload', this.leave);
    if (text) {
      addEventListener('beforeunload', this.leave);
      this.renewal = setInterval(() => setCookie(name, text, BRIEF_SECONDS), BRIEF_SECONDS * 300);
    }
    return this.write(name, text, BRIEF_SECONDS);
  }

  private write(name: string, text: string, seconds: number): boolean {
    if (this.written.get(name) === text) return true;
    setCookie(name, text, seconds);
    const isStored = findCookie(readCookies(), name) === text;
    if (isStored) this.written.set(name, text);
    return isStored;
  }
}

// In a sandboxed frame, `document.cookie` throws.
function readCookies(): string {
  try {
    return document.cookie;
  } catch {
    return '';
  }
}

function setCookie(name: string, text: string, seconds: number): void {
  try {
    document.cookie = `${name}=${text}; Path=/; SameSite=Lax; Max-Age=${text ? seconds : 0}`;
  } catch {
    // Reading it back shows that.
  }
}
