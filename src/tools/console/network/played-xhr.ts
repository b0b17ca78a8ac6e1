// An XHR that a rule keeps off the network: its state is laid over it, and its events are sent by us.
import { attempt } from '../../../base/errors.js';
import type { Answer } from '../../../page/network/rules.js';
import { byteLength } from './bodies.js';

const LAID_OVER =
  'readyState status statusText response responseText responseURL responseXML getResponseHeader getAllResponseHeaders'.split(
    ' ',
  );

type Failure = 'error' | 'abort' | 'timeout';

function layOver(xhr: XMLHttpRequest, values: object): void {
  for (const [name, value] of Object.entries(values))
    Object.defineProperty(xhr, name, { configurable: true, value });
}

/** Makes it the browser's own again. */
export function uncover(xhr: XMLHttpRequest): void {
  for (const name of LAID_OVER) Reflect.deleteProperty(xhr, name);
}

function reach(xhr: XMLHttpRequest, readyState: number): void {
  layOver(xhr, { readyState });
  xhr.dispatchEvent(new CustomEvent('readystatechange'));
}

export function tell(xhr: XMLHttpRequest, type: string, loaded = 0): void {
  xhr.dispatchEvent(new ProgressEvent(type, { loaded, total: loaded, lengthComputable: loaded > 0 }));
}

export function playFailure(xhr: XMLHttpRequest, type: Failure): void {
  reach(xhr, 4);
  tell(xhr, type);
  tell(xhr, 'loadend');
  if (type === 'abort' && xhr.readyState === 4) layOver(xhr, { readyState: 0 });
}

function responseFor({ responseType }: XMLHttpRequest, body: string, type: string): unknown {
  if (responseType === 'json') return attempt((): unknown => JSON.parse(body)) ?? null;
  if (responseType === 'blob') return new Blob([body], { type });
  if (responseType === 'arraybuffer') return new TextEncoder().encode(body).buffer;
  return responseType === 'document' ? documentOf(body, type) : body;
}

const documentOf = (body: string, type: string): Document | null =>
  attempt(() => new DOMParser().parseFromString(body, type as DOMParserSupportedType)) ?? null;

export function playAnswer(xhr: XMLHttpRequest, { status, type, body }: Answer, responseURL: string): void {
  layOver(xhr, {
    status,
    responseURL,
    getResponseHeader: (name: string) => (/^content-type$/i.test(name) ? type : null),
    getAllResponseHeaders: () => `content-type: ${type}\r\n`,
  });
  reach(xhr, 2);
  layOver(xhr, { response: responseFor(xhr, body, type) });
  if (/^(text)?$/.test(xhr.responseType)) layOver(xhr, { responseText: body });
  if (type.includes('xml')) layOver(xhr, { responseXML: documentOf(body, type) });
  reach(xhr, 3);
  tell(xhr, 'progress', byteLength(body));
  reach(xhr, 4);
  for (const event of ['load', 'loadend']) tell(xhr, event, byteLength(body));
}
