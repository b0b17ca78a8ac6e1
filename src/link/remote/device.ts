// A page of the app, answering the remote page. It speaks only when it is asked.
import { messageOf } from '../../base/errors.js';
import { identityOf } from '../../base/identity.js';
import { randomId } from '../../base/random-id.js';
import { keepForTab, readForTab } from '../../base/storage/tab-shelf.js';
import { hands } from '../../core/hands.js';
import { editsOf } from '../../core/review.js';
import { type Edit, getStore, type Store } from '../../core/store.js';
import { clearLog } from '../../page/log/log.js';
import { traces } from '../../page/log/trace.js';
import type { InfoRows } from '../../page/overlay/types.js';
import { PageNetwork } from '../../tools/console/network/page-network.js';
import { runCode } from '../../tools/console/prompt.js';
import { PageStorage } from '../../tools/console/storage/page-storage.js';
import { watches } from '../../tools/console/watch.js';
import { describeBrowser, describePage } from '../../tools/info/report.js';
import { cssVariables } from '../../tools/styles/css-variables.js';
import { reviewIncoming } from '../../tools/styles/incoming.js';
import { placesOf } from '../../tools/styles/places-of.js';
import { hiddenPaths } from '../../tools/tweaks/conditions.js';
import { readMonitor } from '../../tools/tweaks/readings.js';
import { post } from '../post.js';
import { type Admission, EVENTS, type Hot } from '../protocol.js';
import { describeLog, explore, findLine } from './describe-console.js';
import { describeDeclarations, describeValues } from './describe-tweaks.js';
import type { Answer, Call, FromServer, Question, ToServer } from './messages.js';
import type { Feed } from './screen/feed.js';
import { receiveFile } from './send-file.js';

/** The remote page asks ten times a second, and once a second while it is hidden. */
const DRIVEN_FOR_MS = 3000;

const flows = () => import('./device-flows.js');

type Handlers = {
  [Name in Call]: (
    question: Question<Name>,
  ) => Answer<Name> | Promise<Answer<Name>> | Promise<Answer<Name>> | Promise<void> | undefined;
};

interface DeviceView {
  info(): InfoRows;
  /** Shows that the page is being driven, until `signal` aborts. */
  showDriven(signal: AbortSignal): void;
}

export class Device {
  private readonly store = getStore();
  private readonly load = randomId();
  private readonly network = new PageNetwork({ hidesCredentials: true });
  private readonly storage = new PageStorage({ hidesCredentials: true });
  /** Loaded when the screen is first watched. */
  private feed: Promise<Feed> | undefined;
  private changes = 0;
  /** What the remote page last tried on, which must not outlast it. */
  private triedOn: Store['triedOn'];
  private driven: { life: AbortController; timer?: ReturnType<typeof setTimeout> } | undefined;

  constructor(
    private readonly hot: Hot,
    private readonly view: DeviceView,
  ) {
    this.store.watchers.add(() => this.changes++);
    hot.on(EVENTS.remote, (message: FromServer) => {
      if (message.type === 'ask') void this.answer(message);
      if (message.type === 'replaced') this.join(randomId()).catch(() => undefined);
    });
    hot.on(EVENTS.back, () => this.join().catch(() => undefined));
  }

  /** The id outlasts a reload, which is how Vite reconnects. A device that is not paired stays out. */
  async join(id = readForTab<string>('device') ?? randomId()): Promise<void> {
    keepForTab('device', id);
    const { ticket } = await post<Admission>('ticket', { role: 'device' });
    const browser = describeBrowser(navigator.userAgent, navigator.maxTouchPoints).slice(0, 200);
    const about = { id, browser, title: document.title.slice(0, 200), url: location.href.slice(0, 2000) };
    if (ticket) this.send({ type: 'join', ticket, about });
  }

  private send(message: ToServer): void {
    this.hot.send(EVENTS.remote, message);
  }

  private async answer({ id, call, body }: FromServer & { type: 'ask' }): Promise<void> {
    try {
      this.noteDriven();
      this.send({ type: 'answer', id, body: (await this.handlers[call](body as never)) ?? {} });
    } catch (error) {
      this.send({ type: 'answer', id, error: messageOf(error) });
    }
  }

  private noteDriven(): void {
    if (!this.driven) {
      this.driven = { life: new AbortController() };
      this.view.showDriven(this.driven.life.signal);
      void cssVariables().want();
      void cssVariables().follow(this.driven.life.signal);
    }
    clearTimeout(this.driven.timer);
    this.driven.timer = setTimeout(() => {
      this.driven?.life.abort();
      this.driven = undefined;
      this.noteBusy(false);
      if (this.store.triedOn === this.triedOn) this.store.tryOn(undefined);
    }, DRIVEN_FOR_MS);
  }

  private noteBusy(isBusy: boolean): void {
    if (hands().isBusyOnRemote !== isBusy) this.store.announce();
    hands().isBusyOnRemote = isBusy;
  }

  private checked(values: [string, unknown][]): Edit[] {
    return editsOf(reviewIncoming(this.store, Object.fromEntries(values)));
  }

  private look(last: Question<'look'>): Answer<'look'> {
    const { store, load, changes } = this;
    const isNew = last.load !== load;
    const { logged, log: lines } = describeLog(isNew ? 0 : last.logged);
    const isRedeclared = isNew || last.declared !== store.revision;
    return {
      seen: { load, declared: store.revision, changed: changes, logged },
      title: document.title,
      url: location.href,
      declared: isRedeclared ? describeDeclarations(store) : undefined,
      changed: isRedeclared || last.changed !== changes ? describeValues(store) : undefined,
      hidden: hiddenPaths(store),
      log: lines,
      watches: [...watches().keys()].map(String),
      traces: [...traces().running].map((running) => ({
        id: identityOf(running),
        label: running.label,
        held: running.held.length,
      })),
    };
  }

  private readonly handlers: Handlers = {
    look: (last) => (this.noteBusy(!!last.isBusy), this.look(last)),
    info: () => describePage(this.view.info()),
    edit: ({ edits, isBusy }) => {
      // A gesture's first edits may come before the look that tells of it.
      if (isBusy) this.noteBusy(true);
      hands().hasEdited = true;
      const resets = edits.filter(([, value]) => value === null).map(([path]): Edit => [path, undefined]);
      this.store.edit([...resets, ...this.checked(edits.filter(([, value]) => value !== null))]);
      return undefined;
    },
    tryOn: ({ set }) =>
      void this.store.tryOn(
        (this.triedOn = set && { name: set.name, values: new Map(this.checked(set.values)) }),
      ),
    run: async ({ path }) => {
      const action = this.store.entries.get(path);
      if (action?.shape !== 'action') throw new Error('The device has no such action.');
      await action.run();
      if (action.error) throw new Error(action.error);
    },
    places: async ({ paths }) => ({ places: await placesOf(paths) }),
    read: async ({ paths }) => {
      const monitors = paths.map((path) => this.store.entries.get(path));
      const readings = monitors.map((entry) =>
        entry?.shape === 'monitor' ? readMonitor(entry) : { error: 'The device has no such monitor.' },
      );
      return { readings: await Promise.all(readings) };
    },
    file: receiveFile,
    reload: () => void setTimeout(() => location.reload()),
    evaluate: ({ code, key }) => void runCode(code, findLine(key)),
    clear: () => void clearLog(),
    trace: ({ id, verb }) => {
      const running = [...traces().running].find((known) => identityOf(known) === id);
      return void (verb === 'stop' ? running?.stop() : running?.held.shift()?.());
    },
    explore,
    watch: async ({ watcher }) =>
      (await (this.feed ??= import('./screen/feed.js').then(({ startFeed }) => startFeed()))).watch(watcher),
    unwatch: async ({ watcher }) => (await this.feed)?.unwatch(watcher),
    act: async ({ load, inputs }) => (await this.feed)?.act(load, inputs),
    startRecording: async () => (await flows()).startRecording(),
    readRecording: async () => (await flows()).readRecording(),
    stopRecording: async () => (await flows()).stopRecording(),
    startRun: async (asked) => (await flows()).startRun(asked),
    readRun: async (asked) => (await flows()).readRun(asked),
    steerRun: async (asked) => (await flows()).steerRun(asked),
    listRequests: (asked) => this.network.list(asked),
    readRequests: (asked) => this.network.read(asked),
    clearRequests: () => this.network.clear(),
    listStored: (asked) => this.storage.list(asked),
    readStored: (asked) => this.storage.read(asked),
    changeStored: (change) => this.storage.change(change),
  };
}
