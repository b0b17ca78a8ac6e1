import type { IncomingMessage, ServerResponse } from 'node:http';
import { resolve } from 'node:path';
import launchEditor from 'launch-editor';
import * as v from 'valibot';
import { messageOf } from '../../base/errors.js';
import { isRecord } from '../../base/same-data.js';
import type { SaveResult } from '../../base/setup.js';
import * as shapes from '../../link/place-shapes.js';
import type { Admission, Places, SaveRequest } from '../../link/protocol.js';
import type { Visits } from '../../link/server/visit.js';
import * as trailShapes from '../../link/trail-shapes.js';
import type { SourcePlace } from '../../page/source/source-place.js';
import { realPathOf } from '../packages.js';
import type { Project } from '../source/project.js';
import { Trails } from '../source/trails.js';
import { Workspace } from '../source/workspace.js';
import type { Host } from './host.js';
import { controllerOrigins, locateControllers } from './locate-controllers.js';
import { isSameOrigin, type Pairing } from './pairing.js';
import type { Relay } from './relay.js';
import type { VisitLog } from './values/visit-log.js';

const MOST_BYTES = 2 * 1024 * 1024;

class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

async function readJson(request: IncomingMessage): Promise<Record<string, unknown>> {
  if (!request.headers['content-type']?.startsWith('application/json')) throw new Refusal(415, 'Send JSON.');
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= MOST_BYTES) chunks.push(chunk);
  }
  if (size > MOST_BYTES) throw new Refusal(413, 'That is over 2 MB.');
  try {
    const body: unknown = JSON.parse(Buffer.concat(chunks).toString());
    if (isRecord(body)) return body;
  } catch {
    // Refused below.
  }
  throw new Refusal(400, 'That is not a JSON object.');
}

function read<Shape>(name: string, shape: v.GenericSchema<Shape>, data: unknown): Shape {
  const { success, output, issues } = v.safeParse(shape, data);
  if (success) return output;
  const at = [name, v.getDotPath(issues[0]) ?? []].flat().join('.');
  throw new Refusal(400, `${at} is not as expected. ${issues[0].message}.`);
}

const readPlaces = (places: unknown = {}): Places => read('places', shapes.places, places);

function openInEditor(place: string): Promise<object> {
  // It reports only failure, and does that within moments.
  return new Promise((done, reject) => {
    launchEditor(place, () =>
      reject(new Refusal(500, 'No editor could be started. Set LAUNCH_EDITOR, as to "code".')),
    );
    setTimeout(done, 300, {});
  });
}

function openPlace(root: string, place: SourcePlace | undefined): Promise<object> {
  const workspace = new Workspace(root);
  const file = place && realPathOf(resolve(workspace.root, place.file));
  if (!file || !workspace.holds(file)) throw new Refusal(404, 'That file is not in this app’s workspace.');
  return openInEditor(`${file}:${place.line}:${place.column}`);
}

function allowOrigin({ headers }: IncomingMessage, response: ServerResponse): void {
  response.setHeader('access-control-allow-origin', headers.origin ?? '');
  response.setHeader('access-control-allow-credentials', 'true');
  response.setHeader('access-control-allow-headers', 'content-type');
  response.setHeader('vary', 'origin');
}

interface Services {
  project: Project;
  pairing: Pairing;
  relay: Relay;
  visits: VisitLog;
  host: Host;
}

const remotePage = (script: string): string =>
  '<!doctype html><html lang="en"><title>Tweaklens Remote</title><link rel="icon" href="data:,">' +
  '<meta name="viewport" content="width=device-width, initial-scale=1"><meta name="color-scheme" content="light dark">' +
  `<script type="module" src="${encodeURI(script)}"></script></html>`;

/** Answers the requests under our route. */
export function routes({
  project,
  pairing,
  relay,
  visits,
  host,
}: Services): (request: IncomingMessage, response: ServerResponse) => Promise<void> {
  let last: { id: unknown; result: Promise<SaveResult> } | undefined;

  const locate = (controllers: unknown = {}): ReturnType<typeof locateControllers> =>
    locateControllers(host, read('controllers', controllerOrigins, controllers));

  const actions: Record<string, (body: Record<string, unknown>) => unknown> = {
    '/save'({ id, values, defaults = {}, encoded, places, controllers, replace = {} }) {
      if (!isRecord(values) || !isRecord(defaults) || !isRecord(replace))
        throw new Refusal(400, 'Send { values: { path: value } }.');
      const request = {
        id,
        values,
        defaults,
        encoded: [encoded].flat(),
        places: readPlaces(places),
        replace,
      } as SaveRequest;
      if (!id || id !== last?.id)
        last = { id, result: locate(controllers).then((located) => project.save(request, located)) };
      return last.result;
    },
    '/undo': (body) => project.undo(read('undo', v.object({ id: v.string(), redo: v.boolean() }), body)),
    '/preview': ({ edits }) =>
      project.preview(
        read('edits', v.array(v.object({ value: v.string(), place: shapes.editPlace })), edits),
      ),
    '/origins': ({ places }) => project.origins(read('places', v.array(shapes.editPlace), places)),
    '/scale': (body) => project.scale(read('scale', shapes.scaleRequest, body)),
    '/open-place': ({ place }) => openPlace(project.root, read('place', shapes.sourcePlace, place)),
    '/around': (body) => new Trails(project.root, host).around(read('trail', trailShapes.trail, body)),
    async '/definition'(body) {
      const trail = read('trail', trailShapes.trail, body);
      return (await new Trails(project.root, host).definition(trail, trail.name)) ?? null;
    },
    '/frames': ({ frames }) =>
      new Trails(project.root, host).frames(read('frames', trailShapes.frames, frames)),
    async '/open'({ path, places, controllers }) {
      const place = readPlaces(places)[String(path)];
      if (place && 'in' in place) return openPlace(project.root, (await project.origins([place]))[0]?.place);
      const [controller] = Object.values(await locate(controllers));
      const { file, line } = (await project.declarationOf(String(path), controller ?? place)) ?? {};
      if (!file) throw new Refusal(404, 'The dev server has not found where this is declared.');
      return openInEditor(`${file}:${line}`);
    },
    async '/open-frame'({ frame }) {
      const position = await host.locate(String(frame));
      if (!position) throw new Refusal(404, 'That code is not from this dev server.');
      return openInEditor(`${position.file}:${position.line}`);
    },
  };

  /** A device that is not paired asks too, so it gets no ticket and no error in its console. */
  async function admit(request: IncomingMessage): Promise<Admission> {
    if (!pairing.isFromApp(request)) throw new Refusal(403, pairing.refusal(request) ?? '');
    const { role } = await readJson(request);
    if (role === 'device' && !pairing.refusal(request)) return { ticket: relay.ticket(role) };
    // It runs code on devices, so being on this machine is not enough.
    if (role !== 'remote' || !isSameOrigin(request) || !pairing.hasCookie(request)) return {};
    const networkUrl = host.addresses()?.network[0];
    return { ticket: relay.ticket(role), pairingLink: networkUrl && pairing.link(networkUrl) };
  }

  /** Any device may tune its own requests, as it can its own page. */
  async function tellVisits(request: IncomingMessage): Promise<Visits> {
    if (!pairing.isFromApp(request)) throw new Refusal(403, pairing.refusal(request) ?? '');
    return visits.answer(request, (await readJson(request)).after, !pairing.refusal(request));
  }

  return async (request, response) => {
    const { pathname, searchParams } = new URL(`http://localhost/${request.url?.replace(/^\//, '')}`);
    const answer = (body: unknown): void =>
      void response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    // A dev server lets other local origins read its answers.
    response.removeHeader('access-control-allow-origin');
    if (host.backend?.isOriginOf(request)) {
      allowOrigin(request, response);
      if (request.method === 'OPTIONS') return void response.writeHead(204).end();
    }
    try {
      if (pathname === '/pair' || (pathname === '/' && searchParams.has('secret'))) {
        const cookie = pairing.cookieFor(searchParams.get('secret'));
        if (!cookie)
          throw new Refusal(
            403,
            'This pairing link is not the current one. Take it from the terminal again.',
          );
        const location =
          pathname === '/' ? `${pairing.route}/` : (host.backend?.homeFor(request) ?? host.home);
        return void response
          .writeHead(303, { 'set-cookie': cookie, location, 'referrer-policy': 'no-referrer' })
          .end();
      }
      if (pathname === '/') {
        // It holds nothing. Without the secret its script gets no ticket, and says so.
        const headers = { 'content-type': 'text/html; charset=utf-8', 'x-frame-options': 'DENY' };
        return void response.writeHead(200, headers).end(remotePage(host.remoteScript));
      }
      if (pathname === '/ticket' && request.method === 'POST') return answer(await admit(request));
      if (pathname === '/visits' && request.method === 'POST') return answer(await tellVisits(request));
      const action = actions[pathname];
      if (!action || request.method !== 'POST') throw new Refusal(404, 'Tweaklens has nothing here.');
      const refusal = pairing.refusal(request);
      if (refusal) throw new Refusal(403, refusal);
      answer(await action(await readJson(request)));
    } catch (error) {
      response
        .writeHead(error instanceof Refusal ? error.status : 500, {
          'content-type': 'text/plain; charset=utf-8',
        })
        .end(messageOf(error));
    }
  };
}
