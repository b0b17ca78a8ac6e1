import { EVENTS, type Hot, ROUTE } from './protocol.js';

/** How long to wait before the first new try, and before any later one at most. */
const [FIRST_WAIT_MS, LONGEST_WAIT_MS] = [500, 10_000];

/** The line to a server whose host has no socket to lend. It comes back by itself when the server does. */
export function openSocket(): Hot {
  const listeners: [event: string, listener: (data: never) => void][] = [];
  const emit = (event: string, data?: unknown): void =>
    listeners.filter(([name]) => name === event).forEach(([, listener]) => listener(data as never));
  const unsent: string[] = [];
  let socket: WebSocket;
  let wait: number | undefined;

  const open = (): void => {
    socket = new WebSocket(`${location.origin.replace('http', 'ws')}${ROUTE}/socket`);
    socket.onopen = () => {
      for (const text of unsent.splice(0)) socket.send(text);
      if (wait) emit(EVENTS.back);
      wait = undefined;
    };
    socket.onmessage = (message: MessageEvent<string>) => {
      const { event, data } = JSON.parse(message.data) as { event: string; data: unknown };
      emit(event, data);
    };
    socket.onclose = () => {
      if (!wait) emit(EVENTS.lost);
      wait = wait ? Math.min(wait * 1.5, LONGEST_WAIT_MS) : FIRST_WAIT_MS;
      setTimeout(open, wait);
    };
  };
  open();

  return {
    on: (event, listener) => void listeners.push([event, listener]),
    send(event, data) {
      const text = JSON.stringify({ event, data });
      if (socket.readyState === WebSocket.OPEN) socket.send(text);
      else if (!wait) unsent.push(text);
    },
  };
}
