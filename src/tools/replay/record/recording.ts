import { report } from '../../../base/errors.js';
import { pageWide } from '../../../base/page-wide.js';
import { isElement, isOverlay } from '../../../page/page-tree.js';
import { announce } from '../activity.js';
import type { Flow, Step } from '../flow.js';
import { isByPerson } from '../made-up.js';
import { leaveUnfinished, takeUnfinished } from '../unfinished.js';
import { inEveryWindow } from '../windows.js';
import { arrive, recordAddresses } from './addresses.js';
import { Draft, type Listen } from './draft.js';
import { recordHovers } from './hover.js';
import { recordPointer } from './pointer.js';
import { recordScrolling } from './scrolling.js';
import { notePasswords } from './secrets.js';
import { recordTyping } from './typing.js';

const holder = (): { current?: Recording | undefined } => pageWide('replay.recording.v1', () => ({}));

/** What a person does in the page, as steps. It goes on in the tab's next page, once that calls `resumeRecording`. */
export class Recording {
  readonly #draft: Draft;
  readonly #life = new AbortController();
  #flow: Flow | undefined;

  constructor(
    readonly title: string,
    readonly tag: unknown,
    draft: Draft,
  ) {
    this.#draft = draft;
    const { signal } = this.#life;
    listenToPage(draft, signal);
    const causeOfLeaving = recordAddresses(draft, signal);
    addEventListener('pagehide', () => this.#leave(causeOfLeaving), { signal });
  }

  get isOn(): boolean {
    return !this.#life.signal.aborted;
  }

  /** A new array at each change. */
  get steps(): readonly Step[] {
    return this.#draft.steps;
  }

  /** What could not be recorded, if anything. */
  get problem(): string | undefined {
    return this.#draft.problem;
  }

  add(step: Step): void {
    if (this.isOn) this.#draft.add(step);
  }

  remove(index: number): void {
    const step = this.steps[index];
    if (step && this.isOn) this.#draft.replace(step);
  }

  stop(): Flow {
    const { current } = holder();
    // A page that came back from the browser's cache has a new recording in place of this one.
    if (!this.#flow && !this.isOn && current) return (this.#flow = current.stop());
    this.#end();
    return (this.#flow ??= { title: this.title, steps: [...this.steps] });
  }

  #end(): void {
    if (!this.isOn) return;
    this.#draft.hold({});
    this.#life.abort();
    this.#draft.beforeAdding.length = 0;
    holder().current = undefined;
    announce();
  }

  #leave(causeOfLeaving: () => Step | undefined): void {
    this.#draft.settle();
    const { title, tag } = this;
    const cause = this.steps.indexOf(causeOfLeaving() as Step);
    const last = this.steps.at(-1);
    // The key comes up in the next page, where nobody is listening yet.
    if (last?.type === 'keyDown') this.#draft.add({ type: 'keyUp', key: last.key });
    this.#draft.hold({});
    const secretNames = [...this.#draft.secretNames];
    leaveUnfinished('recording', {
      title,
      tag,
      steps: [...this.steps],
      secretNames,
      ...(cause >= 0 && { cause }),
    });
    this.#end();
    addEventListener('pageshow', resumeRecording, { once: true });
  }
}

function listenToPage(draft: Draft, signal: AbortSignal): void {
  const listeners = new Map<string, Parameters<Listen>[1][]>();
  const listen: Listen = (types, listener) => {
    for (const type of types.split(' '))
      listeners.set(type, [...(listeners.get(type) ?? []), listener as Parameters<Listen>[1]]);
  };
  const hear = (event: Event): void => {
    if (!isByPerson(event)) return;
    const path = event.composedPath().filter((node): node is Element => isElement(node as Node));
    if (!path[0] || path.some(isOverlay)) return;
    try {
      for (const listener of listeners.get(event.type) ?? []) listener(event, path[0], path);
    } catch (error) {
      report('a step could not be recorded', error);
    }
  };

  listen<KeyboardEvent>('pointerdown keydown', ({ key }, target, path) => {
    if (key && key !== 'Enter' && key !== ' ') return;
    // "Show password" stands near its field.
    const wide = path.findIndex((element, depth) => depth > 6 || element.childElementCount > 30);
    const around = path[(wide < 0 ? path.length : wide) - 1] ?? target;
    notePasswords(target.closest('form') ?? around);
    for (const { shadowRoot } of path) if (shadowRoot) notePasswords(shadowRoot);
  });
  const scrolls = recordScrolling(draft, listen, signal);
  recordHovers(draft, listen);
  recordTyping(draft, listen);
  recordPointer(draft, listen, scrolls);
  inEveryWindow((view) => {
    notePasswords(view.document);
    scrolls.enter(view);
    for (const type of listeners.keys())
      view.addEventListener(type, hear, { signal, capture: true, passive: true });
  }, signal);
}

function begin(title: string, tag: unknown, draft: Draft): Recording {
  if (!leaveUnfinished('recording', { title, steps: [], secretNames: [] }))
    draft.problem = 'The browser blocks sessionStorage, so this recording will end if the page loads again.';
  takeUnfinished('recording');
  const recording = (holder().current = new Recording(title, tag, draft));
  announce();
  return recording;
}

export const currentRecording = (): Recording | undefined => holder().current;

/** @param options `tag` is any JSON, and comes along to the next page. */
export function startRecording({
  title = 'Recording',
  tag,
}: { title?: string; tag?: unknown } = {}): Recording {
  if (resumeRecording()) throw new Error('A recording is already on. Stop it first.');
  const draft = new Draft();
  const hasTouch = navigator.maxTouchPoints > 0;
  const [width, height] = [innerWidth, innerHeight];
  const isMobile = hasTouch && matchMedia('(pointer: coarse)').matches;
  const isLandscape = isMobile && width > height;
  draft.add({
    type: 'setViewport',
    width,
    height,
    deviceScaleFactor: devicePixelRatio,
    isMobile,
    hasTouch,
    isLandscape,
  });
  arrive(draft, undefined);
  const [x, y] = [Math.round(scrollX), Math.round(scrollY)];
  if (x || y) draft.add({ type: 'scroll', x, y });
  return begin(title, tag, draft);
}

/** Goes on with the recording that the tab's last page left, if it left one. */
export function resumeRecording(): Recording | undefined {
  const left = holder().current ? undefined : takeUnfinished('recording');
  if (!left || !Array.isArray(left.steps)) return holder().current;
  const draft = new Draft();
  draft.steps = left.steps;
  for (const name of left.secretNames ?? []) draft.secretNames.add(name);
  arrive(draft, left.steps[left.cause ?? -1]);
  return begin(left.title, left.tag, draft);
}
