import { AsyncLocalStorage } from 'node:async_hooks';
import { subscribe } from 'node:diagnostics_channel';
import type { EventEmitter } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { findPageWide, pageWide } from '../../../base/page-wide.js';
import type { Entry, Store } from '../../../core/store.js';
import { ROUTE } from '../../../link/protocol.js';
import type { Keeper, Use } from '../../../link/server/visit.js';
import { adopt, type Reader } from './adopt.js';
import { isModuleLoading } from './module-loading.js';
import { OpenRequest } from './open-request.js';
import { type Declaration, declarationOf, shadowOf, type Valued } from './shadow.js';
import { openChannel, projectName, type Report } from './visit-log.js';

export interface ScopeOptions {
  root: string;
  /** The app's HTTP server. With none, it is any in this thread that no other project has named. */
  server?: EventEmitter | null;
  /** If not, requests are left alone until something is declared here, since following them slows every promise. */
  rendersPages: boolean;
  /** Whether the framework is going to keep the running code's result for other requests. */
  isCaching?(): boolean;
}

interface Project extends ScopeOptions {
  name: string;
  report(report: Report): void;
}

const KEPT: Record<Keeper, string> = {
  module: 'while its module loads, which happens once for all browsers. Read it in the request',
  cache: 'inside a cache, which all browsers share. Read it outside, and pass it in',
};

/** Gives each request of this thread its own edits. */
class RequestScope implements Reader {
  readonly projects = new Set<Project>();
  private readonly storage = new AsyncLocalStorage<{
    project: Project;
    request?: OpenRequest;
    isCaching?: boolean;
  }>();
  private readonly entered = new WeakSet<IncomingMessage>();
  private hasDeclared = false;

  constructor() {
    for (const entry of findPageWide<Store>('store.v1')?.entries.values() ?? []) this.declared(entry);
    subscribe('http.server.request.start', (message) => {
      const { request, response } = message as { request: IncomingMessage; response: ServerResponse };
      enterRequest(request, response);
    });
  }

  /** All that follows from here is this request's. The next one on the same socket enters anew. */
  enter(project: Project, message: IncomingMessage, response: ServerResponse): void {
    if (this.entered.has(message) || !(project.rendersPages || this.hasDeclared)) return;
    this.entered.add(message);
    const isOurs = message.url?.startsWith(`${ROUTE}/`);
    const context = {
      project,
      request: isOurs ? undefined : new OpenRequest(message, response, project.name, project.report),
    };
    this.storage.enterWith(context);
    // The body's events come from the socket, which knows of no request.
    const emit = message.emit.bind(message) as (...args: unknown[]) => boolean;
    message.emit = (...args: unknown[]) => this.storage.run(context, emit, ...args);
  }

  /** Runs work whose result is kept for other requests. */
  caching<Result>(work: () => Result): Result {
    const context = this.storage.getStore();
    return context ? this.storage.run({ ...context, isCaching: true }, work) : work();
  }

  declared(entry: Entry): void {
    // A button or a monitor would let any device run code on the server.
    if (entry.shape === 'action' || entry.shape === 'monitor') return;
    this.hasDeclared = true;
    adopt(entry, this);
    const request = this.storage.getStore()?.request;
    if (request && !request.hasEnded) request.declared(entry);
  }

  read(handle: Valued, how: Use['how'], pinned?: Declaration): Valued | undefined {
    const { project, request, isCaching } = this.storage.getStore() ?? {};
    if (!project || !request) return undefined;
    const isEdited = handle.cells.some(({ path }) => request.edits.has(path));
    let keptBy: Keeper | undefined = isCaching || project.isCaching?.() ? 'cache' : undefined;
    // Looking at the stack takes time. With no edit to withhold, the first read is enough.
    if (!keptBy && !request.hasEnded && (isEdited || !request.hasRead(handle)) && isModuleLoading())
      keptBy = 'module';
    if (keptBy && how === 'read')
      project.report({
        warning: `${handle.path} has its default on the server, as it is read ${KEPT[keptBy]}.`,
      });
    if (request.hasEnded) return undefined;
    request.used(handle, how, keptBy);
    const declaration = pinned ?? request.declarationOf(handle);
    if (keptBy || (!isEdited && declaration === declarationOf(handle))) return undefined;
    return shadowOf(handle, declaration, request.edits);
  }
}

/** src/core/declare.ts finds it by this name. */
const getScope = (): RequestScope => pageWide('server.v1', () => new RequestScope());

/**
 * From now on, what the app reads during a request has the edits of the browser that sent it. Call it in the thread
 * that runs the app's server code, and only under a dev server. Returns the function that stops it.
 */
export function scopeRequests(options: ScopeOptions): () => void {
  const [scope, name] = [getScope(), projectName(options.root)];
  const channel = openChannel(name);
  const project: Project = {
    ...options,
    name,
    report: (report) => scope.projects.has(project) && channel.postMessage(JSON.stringify(report)),
  };
  scope.projects.add(project);
  // Node's channel tells of no request over HTTP/2.
  const enter = (request: IncomingMessage, response: ServerResponse): void =>
    scope.enter(project, request, response);
  options.server?.prependListener('request', enter);
  return () => {
    options.server?.off('request', enter);
    if (scope.projects.delete(project)) channel.close();
  };
}

/** Enters a request in the scope of its server's project, if it has one and is not entered yet. */
export function enterRequest(request: IncomingMessage, response: ServerResponse): void {
  const scope = getScope();
  const server: unknown = Reflect.get(request?.socket ?? {}, 'server');
  const all = server ? [...scope.projects] : [];
  const project = all.find((known) => known.server === server) ?? all.findLast((known) => !known.server);
  if (project) scope.enter(project, request, response);
}

/** Wraps a function whose results are kept for other requests, so that it reads the defaults. */
export function asCaching<Args extends unknown[], Result>(cached: (...args: Args) => Result): typeof cached {
  return (...args) => getScope().caching(() => cached(...args));
}
