import { randomBytes } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { TweakValue } from '../../../core/types.js';
import { describeEntry } from '../../../link/remote/describe-tweaks.js';
import { cookieNames, editsIn, findCookie, MOST_BYTES, readPairs } from '../../../link/server/cookies.js';
import type { Keeper, Use } from '../../../link/server/visit.js';
import { beforeHeaders } from './before-headers.js';
import { type Declaration, declarationOf, type Valued } from './shadow.js';
import type { Report } from './visit-log.js';

const ID = /^[\w-]{22}$/;
/** A response that streams may never end, so it is told of as it goes. */
const REPORT_MS = 1000;

const pathOf = (url = ''): string =>
  URL.canParse(url, 'http://host') ? new URL(url, 'http://host').pathname : '';

/** A request that is being answered: the edits that it carries, and what it has declared and read. */
export class OpenRequest {
  /** What it has started, such as a timer, may run on. That is outside the request. */
  hasEnded = false;
  readonly edits: ReadonlyMap<string, TweakValue>;
  private readonly uses = new Map<Valued, { use: Use; declaration: Declaration }>();
  private readonly about;
  private readonly key: string;
  private browser: string;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    { headers, method, url = '/' }: IncomingMessage,
    response: ServerResponse,
    project: string,
    readonly report: (report: Report) => void,
  ) {
    const names = cookieNames(project);
    const cookie = (name: string): string => findCookie(headers.cookie ?? '', name);
    const texts = [cookie(names.lasting), cookie(names.brief)];
    const isTooLong = texts.join('').length > MOST_BYTES;
    if (isTooLong)
      report({ warning: `a request carried over ${MOST_BYTES} bytes of edits, and got the defaults.` });
    this.edits = editsIn(isTooLong ? [] : texts.flatMap(readPairs));

    // Browsers send `Sec-Fetch-Dest` only to secure origins, and a phone on the network has none.
    const isDocument = 'upgrade-insecure-requests' in headers || headers['sec-fetch-dest'] === 'document';
    const page = pathOf(isDocument ? url : (headers.referer ?? url));
    this.about = { url, page, isDocument, isRepeatable: method === 'GET', began: Date.now() };
    this.key = `${isDocument} ${method} ${pathOf(url)}`;

    this.browser = cookie(names.browser);
    if (!ID.test(this.browser)) {
      this.browser = randomBytes(16).toString('base64url');
      // A document may still declare something after its headers have left.
      const given = `${names.browser}=${this.browser}; Path=/; HttpOnly; SameSite=Lax`;
      beforeHeaders(response, () => (isDocument || this.uses.size ? given : undefined));
    }
    // What the last load of this page declared may be gone from the code.
    if (isDocument) this.tell();
    // At `finish`, so that the report is on its way before the browser has the response.
    for (const event of ['finish', 'close']) response.once(event, () => this.end());
  }

  /** Another request may declare the path again, with a default of its own. This one keeps to what it declared. */
  declared(handle: Valued): void {
    const [known, declaration] = [this.uses.get(handle), declarationOf(handle)];
    if (known?.declaration === declaration) return;
    const callee = handle.shape === 'template' ? handle.callee : undefined;
    const use: Use = { how: 'declared', ...known?.use, entry: describeEntry(handle), callee };
    this.uses.set(handle, { use, declaration });
    this.timer ??= setTimeout(() => this.tell(), REPORT_MS).unref();
  }

  declarationOf(handle: Valued): Declaration {
    return this.uses.get(handle)?.declaration ?? declarationOf(handle);
  }

  hasRead(handle: Valued): boolean {
    return this.uses.get(handle)?.use.how === 'read';
  }

  used(handle: Valued, how: Use['how'], keptBy?: Keeper): void {
    if (!this.uses.has(handle)) this.declared(handle);
    const use = this.uses.get(handle)?.use;
    if (use && keptBy) use.keptBy = keptBy;
    else if (use && use.how !== 'read') use.how = how;
  }

  private end(): void {
    if (this.uses.size) this.tell();
    this.hasEnded = true;
    // A keep-alive socket and a timer may hold on to this for long.
    this.uses.clear();
  }

  private tell(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const uses = [...this.uses.values()].map(({ use }) => use);
    const { browser, key, about, edits } = this;
    this.report({ browser, key, visit: { ...about, edits: [...edits], uses } });
  }
}
