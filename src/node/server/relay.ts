import { randomBytes } from 'node:crypto';
import * as v from 'valibot';
import { EVENTS, type Role } from '../../link/protocol.js';
import {
  type About,
  type Call,
  CALLS,
  type FromServer,
  type ToServer,
  toServer,
} from '../../link/remote/messages.js';
import type { Peer, Socket } from './socket.js';

const MOST_CHARACTERS = 4 * 1024 * 1024;
const MOST_PER_SECOND = 300;
const MOST_UNANSWERED = 100;
const MOST_TICKETS = 100;

interface Member {
  client: Peer;
  connection: number;
  /** Set for a device. */
  about?: About;
  /** How many more messages it may send, as of when. */
  allowance: { left: number; at: number };
  /** What a device has been asked and has not answered, by our own id for it. */
  asked: Map<number, { by: Member; id: number; call: Call }>;
}

/**
 * Passes questions from remote pages to devices, and answers back. Anyone can open the socket, so a client is
 * deaf and mute until it has shown a ticket, and nothing is broadcast.
 */
export class Relay {
  private readonly tickets = new Map<string, Role>();
  private readonly members = new Map<Peer, Member>();
  private count = 0;

  constructor(private readonly socket: Socket) {
    socket.on(EVENTS.remote, (data: unknown, client) => this.receive(data, client));
    socket.on(EVENTS.hello, (_data, client) => this.remotePages.length && client.send(EVENTS.wanted));
  }

  /** Good for one socket. Give it only to a request that may have that role. */
  ticket(role: Role): string {
    const ticket = randomBytes(16).toString('base64url');
    this.tickets.set(ticket, role);
    for (const old of [...this.tickets.keys()].slice(0, -MOST_TICKETS)) this.tickets.delete(old);
    return ticket;
  }

  private get remotePages(): Member[] {
    return [...this.members.values()].filter(({ about }) => !about);
  }

  private device(id: string): Member | undefined {
    return [...this.members.values()].find(({ about }) => about?.id === id);
  }

  private receive(data: unknown, client: Peer): void {
    const { success, output: message } = v.safeParse(toServer, data, { abortEarly: true });
    const member = this.members.get(client);
    if (!success) return;
    if (!member) return void (message.type === 'join' && this.join(message, client));
    if (message.type === 'answer') return this.answer(message, member);
    if (message.type !== 'ask' || member.about) return;
    const error = this.ask(message, member);
    if (error) send(member, { type: 'answer', id: message.id, error });
  }

  private join({ ticket, about }: ToServer & { type: 'join' }, client: Peer): void {
    if (this.tickets.get(ticket) !== (about ? 'device' : 'remote')) return;
    this.tickets.delete(ticket);
    // A phone that has slept may leave a socket behind that nobody has closed.
    const earlier = about && this.device(about.id);
    if (earlier) {
      send(earlier, { type: 'replaced' });
      this.leave(earlier);
    }
    const allowance = { left: MOST_PER_SECOND, at: performance.now() };
    const member: Member = { client, about, connection: ++this.count, allowance, asked: new Map() };
    this.members.set(client, member);
    client.socket.once('close', () => this.members.get(client) === member && this.leave(member));
    this.listDevices();
    // Pages load the remote code only once it is wanted. This says no more than that.
    if (!about)
      for (const other of this.socket.clients) if (!this.members.has(other)) other.send(EVENTS.wanted);
  }

  private leave(member: Member): void {
    this.members.delete(member.client);
    this.listDevices();
    for (const { by, id } of member.asked.values())
      send(by, { type: 'answer', id, error: 'The device is not connected.' });
  }

  private listDevices(): void {
    const devices = [...this.members.values()].flatMap(({ about, connection }) =>
      about ? [{ ...about, connection }] : [],
    );
    for (const page of this.remotePages) send(page, { type: 'devices', devices });
  }

  /** Returns why the question was not passed on, if it was not. */
  private ask(
    { id, device: deviceId, call, body }: ToServer & { type: 'ask' },
    by: Member,
  ): string | undefined {
    if (!spend(by)) return `That is over ${MOST_PER_SECOND} messages a second.`;
    const device = this.device(deviceId);
    if (!device) return 'The device is not connected.';
    if (device.asked.size >= MOST_UNANSWERED) return 'The device is not answering.';
    const checked = check(CALLS[call][0], body);
    if ('error' in checked) return checked.error;
    device.asked.set(++this.count, { by, id, call });
    send(device, { type: 'ask', id: this.count, call, ...checked });
    return undefined;
  }

  /** A device can only answer, and only once, so it is held to the rate of the questions. */
  private answer({ id, body, error }: ToServer & { type: 'answer' }, device: Member): void {
    const asked = device.asked.get(id);
    if (!asked) return;
    device.asked.delete(id);
    const outcome = error === undefined ? check(CALLS[asked.call][1], body) : { error: error.slice(0, 2000) };
    send(asked.by, { type: 'answer', id: asked.id, ...outcome });
  }
}

function send({ client }: Member, message: FromServer): void {
  client.send(EVENTS.remote, message);
}

function spend({ allowance }: Member): boolean {
  const now = performance.now();
  allowance.left = Math.min(
    MOST_PER_SECOND,
    allowance.left + ((now - allowance.at) / 1000) * MOST_PER_SECOND,
  );
  allowance.at = now;
  return allowance.left >= 1 && --allowance.left >= 0;
}

function check(shape: v.GenericSchema, given: unknown): { body: unknown } | { error: string } {
  const { success, output, issues } = v.safeParse(shape, given, { abortEarly: true });
  if (!success)
    return { error: `A message was refused: it is malformed at "${v.getDotPath(issues[0]) ?? ''}".` };
  return JSON.stringify(output).length > MOST_CHARACTERS
    ? { error: 'A message was refused: it is over 4 MB.' }
    : { body: output };
}
