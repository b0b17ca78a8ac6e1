import type { IncomingMessage, ServerResponse } from 'node:http';
import { EVENTS } from '../../link/protocol.js';
import type { Project } from '../source/save.js';
import type { Host } from './host.js';
import { Pairing } from './pairing.js';
import { pairingSecret } from './pairing-secret.js';
import { Relay } from './relay.js';
import { routes } from './routes.js';

/** All that Tweaklens does on a dev server, whichever bundler's it is: saving, the editor, pairing and Remote. */
export class DevServer {
  /** Answers a request under our route. Its `url` is what follows the route. */
  readonly answer: (request: IncomingMessage, response: ServerResponse) => Promise<void>;
  private readonly pairing: Pairing;
  private warned = new Set<string>();

  constructor(
    private readonly project: Project,
    private readonly host: Host,
  ) {
    this.pairing = new Pairing(pairingSecret(project.root));
    this.answer = routes({ project, host, pairing: this.pairing, relay: new Relay(host.socket) });
    host.socket.on(EVENTS.hello, (_data, peer) => {
      const networkUrl = host.addresses()?.network[0];
      if (networkUrl) peer.send(EVENTS.address, networkUrl);
      for (const message of project.index.conflicts()) peer.send(EVENTS.warning, message);
    });
  }

  /** What the terminal should say once the server listens. */
  get invitation(): string | undefined {
    const addresses = this.host.addresses();
    return addresses && this.pairing.invitation(addresses);
  }

  /** Tells the terminal and the pages of each new path that has two defaults. */
  warnOfConflicts(): void {
    const conflicts = this.project.index.conflicts();
    for (const message of conflicts.filter((known) => !this.warned.has(known))) {
      this.host.warn(`tweaklens: ${message}`);
      for (const peer of this.host.socket.clients) peer.send(EVENTS.warning, message);
    }
    this.warned = new Set(conflicts);
  }
}
