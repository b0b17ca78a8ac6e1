import { post } from '../post.js';
import { type Admission, EVENTS, type Hot } from '../protocol.js';
import type { Answer, Call, FromServer, Question, ToServer } from './messages.js';

export type Listed = (FromServer & { type: 'devices' })['devices'][number];

/** Asks the device that is on show. */
export type Ask = <Name extends Call>(call: Name, question: Question<Name>) => Promise<Answer<Name>>;

/** The remote page's line to the devices. When the socket drops, the page is reloaded as soon as the server is back. */
export class Connection {
  devices: Listed[] = [];
  isLost = false;
  private readonly waiting = new Map<number, { resolve(body: never): void; reject(error: Error): void }>();
  private count = 0;

  constructor(
    private readonly hot: Hot,
    changed: () => void,
  ) {
    hot.on(EVENTS.remote, (message: FromServer) => {
      if (message.type === 'answer') return this.settle(message.id, message.error, message.body);
      if (message.type === 'devices') this.devices = message.devices;
      changed();
    });
    hot.on(EVENTS.lost, () => {
      [this.isLost, this.devices] = [true, []];
      changed();
      for (const id of this.waiting.keys()) this.settle(id, 'The dev server cannot be reached.');
    });
  }

  async join(): Promise<Admission> {
    const admission = await post<Admission>('ticket', { role: 'remote' });
    if (!admission.ticket)
      throw new Error('Open the Remote link that the dev server printed in its terminal.');
    this.send({ type: 'join', ticket: admission.ticket });
    return admission;
  }

  ask<Name extends Call>(device: string, call: Name, body: Question<Name>): Promise<Answer<Name>> {
    if (this.isLost) return Promise.reject(new Error('The dev server cannot be reached.'));
    return new Promise((resolve, reject) => {
      this.waiting.set(++this.count, { resolve, reject });
      this.send({ type: 'ask', id: this.count, device, call, body });
    });
  }

  private send(message: ToServer): void {
    this.hot.send(EVENTS.remote, message);
  }

  private settle(id: number, error: string | undefined, body?: unknown): void {
    const waiting = this.waiting.get(id);
    this.waiting.delete(id);
    if (error === undefined) waiting?.resolve(body as never);
    else waiting?.reject(new Error(error));
  }
}
