import type { IncomingMessage, ServerResponse } from 'node:http';
import { messageOf } from '../../base/errors.js';
import { EVENTS } from '../../link/protocol.js';
import type { Project } from '../source/project.js';
import type { Host } from './host.js';
import { Pairing } from './pairing.js';
import { pairingSecret } from './pairing-secret.js';
import type { Peer } from './socket.js';
import { VisitLog } from './values/visit-log.js';

/** Conflicts are looked for once the page has had what it is waiting for. */
const QUIET_MS = 500;

/** All that Tweaklens does on a dev server, whichever bundler's it is: saving, the editor, pairing and Remote. */
export class DevServer {
  private readonly pairing: Pairing;
  readonly visits: VisitLog;
  private routes: Promise<DevServer['answer']> | undefined;
  private warned = new Set<string>();
  private readonly newcomers = new Set<Peer>();
  private lookingSoon: NodeJS.Timeout | undefined;

  constructor(
    private readonly project: Project,
    private readonly host: Host,
  ) {
    this.visits = new VisitLog(project.root, host);
    this.pairing = new Pairing(pairingSecret(project.root), host);
    host.socket.on(EVENTS.hello, (_data, peer) => {
      const networkUrl = host.addresses()?.network[0];
      if (networkUrl) peer.send(EVENTS.address, networkUrl);
      this.warnOfConflicts(peer);
    });
  }

  /** Answers a request under our route. Its `url` is what follows the route. */
  readonly answer = async (request: IncomingMessage, response: ServerResponse): Promise<void> =>
    (await (this.routes ??= this.loadRoutes()))(request, response);

  /** What the terminal should say once the server listens. */
  get invitation(): string | undefined {
    const addresses = this.host.addresses();
    return addresses && this.pairing.invitation(addresses);
  }

  /** Tells the terminal and the pages of each new path that has two defaults. Call it whenever source may have changed. */
  warnOfConflicts(newcomer?: Peer): void {
    if (newcomer) this.newcomers.add(newcomer);
    const failed = (error: unknown): void =>
      this.host.warn(`tweaklens: the source could not be read: ${messageOf(error)}`);
    const look = (): unknown => this.project.conflicts().then((conflicts) => this.warnOf(conflicts), failed);
    clearTimeout(this.lookingSoon);
    this.lookingSoon = setTimeout(look, QUIET_MS).unref();
  }

  /** Not as the server starts. The relay can wait too, since it hears only those who got a ticket from a route. */
  private async loadRoutes(): Promise<DevServer['answer']> {
    const [{ routes }, { Relay }] = await Promise.all([import('./routes.js'), import('./relay.js')]);
    const { project, host, pairing } = this;
    return routes({ project, host, pairing, visits: this.visits, relay: new Relay(host.socket) });
  }

  private warnOf(conflicts: string[]): void {
    for (const message of conflicts) {
      const isNew = !this.warned.has(message);
      if (isNew) this.host.warn(`tweaklens: ${message}`);
      for (const peer of isNew ? this.host.socket.clients : this.newcomers)
        peer.send(EVENTS.warning, message);
    }
    this.newcomers.clear();
    this.warned = new Set(conflicts);
  }
}
