import { messageOf } from '../../base/errors.js';
import { Listeners } from '../../base/listeners.js';
import { randomId } from '../../base/random-id.js';
import { keepForTab, readForTab } from '../../base/storage/tab-shelf.js';
import { checkFlow } from '../../tools/replay/files/check-flow.js';
import { presentEdits } from '../../tools/replay/library/carried-edits.js';
import { flowLibrary, type StoredFlow } from '../../tools/replay/library/flow-library.js';
import type { Ask } from './connection.js';
import type { Progress } from './flow-messages.js';
import type { Answer } from './messages.js';

const LOOK_MS = 200;

interface Devices {
  readonly devices: readonly { id: string; browser: string }[];
  connectionOf(device: string): number | undefined;
  askerOf(device: string): Ask;
}

export interface DeviceRun extends Progress {
  device: string;
  browser: string;
}

export const isUnderWay = ({ status }: Progress): boolean => status === 'playing' || status === 'paused';

/** Records on one device, and replays a flow on all of them. The flows are kept in the remote page's browser. */
export class RemoteFlows {
  readonly changes = new Listeners('the remote page');
  /** It outlasts a reload of the remote page, as the recording itself does. */
  recording = readForTab<{ device: string } & Answer<'readRecording'>>('remote-recording');
  replay: { id: string; steps: number; runs: DeviceRun[] } | undefined;
  problem: string | undefined;
  private chosenId: string | undefined;
  /** What has been asked about and not answered yet. */
  private readonly asking = new Set<object>();
  /** The run that each device has yet to be told to stop. It outlasts a reload of the remote page. */
  private readonly toStop = new Map(readForTab<[string, string][]>('remote-stops'));

  constructor(private readonly remote: Devices) {}

  start(signal: AbortSignal): void {
    const load = (): void => void flowLibrary().load();
    flowLibrary().watchers.add(() => this.changes.emit(), signal);
    addEventListener('focus', load, { signal });
    load();
    const timer = setInterval(() => this.look(), LOOK_MS);
    signal.addEventListener('abort', () => clearInterval(timer));
  }

  get chosen(): StoredFlow | undefined {
    return flowLibrary().find(this.chosenId) ?? flowLibrary().all[0];
  }

  choose(id: string): void {
    [this.chosenId, this.replay] = [id, undefined];
    this.changes.emit();
  }

  record(device: string): Promise<void> {
    return this.tell(async () => {
      await this.remote.askerOf(device)('startRecording', {});
      this.keepRecording({ device });
      this.replay = undefined;
    });
  }

  stopRecording(): Promise<void> {
    return this.tell(async () => {
      const { flow } = await this.remote.askerOf(this.recording?.device ?? '')('stopRecording', {});
      this.keepRecording(undefined);
      this.choose((await flowLibrary().add(checkFlow(JSON.parse(flow)), presentEdits())).id);
    });
  }

  /** For a device that has gone. If it comes back, it can stop the recording itself. */
  leaveRecording(): void {
    this.keepRecording(undefined);
    this.changes.emit();
  }

  /** @param allow Asks the person, if the flow would run code. */
  replayOnAll({ flow }: StoredFlow, allow: (expressions: string[]) => boolean): void {
    const expressions = flow.steps.flatMap((step) =>
      step.type === 'waitForExpression' ? step.expression : [],
    );
    const allowsExpressions = expressions.length > 0;
    if (allowsExpressions && !allow(expressions)) return;
    const [id, text] = [randomId(), JSON.stringify(flow)];
    const runs = this.remote.devices
      .filter((device) => this.isConnected(device.id))
      .map(({ id: device, browser }): DeviceRun => ({ device, browser, status: 'playing', index: 0 }));
    this.replay = { id, steps: flow.steps.length, runs };
    for (const run of runs)
      this.follow(run, (ask) => ask('startRun', { run: id, flow: text, allowsExpressions }));
    this.changes.emit();
  }

  /** Goes on with a run that waits for the person. */
  goOn({ device }: DeviceRun): Promise<void> {
    return this.tell(() =>
      this.remote.askerOf(device)('steerRun', { run: this.replay?.id ?? '', verb: 'play' }),
    );
  }

  /** A device that is between two pages is told when it is back. */
  stopReplay(): void {
    for (const run of this.replay?.runs.filter(isUnderWay) ?? []) {
      this.toStop.set(run.device, this.replay?.id ?? '');
      Object.assign(run, { status: 'stopped', reason: undefined });
    }
    keepForTab('remote-stops', [...this.toStop]);
    this.look();
    this.changes.emit();
  }

  dismissProblem(): void {
    this.problem = undefined;
    this.changes.emit();
  }

  isConnected(device: string): boolean {
    return this.remote.connectionOf(device) !== undefined;
  }

  private look(): void {
    const { recording, replay } = this;
    for (const [device, run] of this.toStop) if (this.isConnected(device)) void this.sendStop(device, run);
    for (const run of replay?.runs.filter(isUnderWay) ?? [])
      this.follow(run, async (ask) => {
        const progress = await ask('readRun', { run: replay?.id ?? '' });
        if (isUnderWay(run)) Object.assign(run, { reason: undefined }, progress);
      });
    if (!recording) return;
    this.askOnce(recording, async (ask) => {
      const now = await ask('readRecording', {}).catch(() => undefined);
      if (!now || this.recording !== recording) return;
      if (now.steps === undefined) this.keepRecording(undefined);
      else Object.assign(recording, now);
    });
  }

  /** The stop stays on the shelf until the device has answered. */
  private async sendStop(device: string, run: string): Promise<void> {
    this.toStop.delete(device);
    const again = (): unknown => this.isConnected(device) || this.toStop.set(device, run);
    await this.remote.askerOf(device)('steerRun', { run, verb: 'stop' }).catch(again);
    keepForTab('remote-stops', [...this.toStop]);
  }

  /** A device leaves whenever a step loads a page, so that is no failure. */
  private follow(run: DeviceRun, work: (ask: Ask) => Promise<unknown>): void {
    const failed = (error: unknown): unknown =>
      this.isConnected(run.device) && Object.assign(run, { status: 'failed', reason: messageOf(error) });
    this.askOnce(run, (ask) => work(ask).catch(failed));
  }

  private askOnce(about: { device: string }, work: (ask: Ask) => Promise<unknown>): void {
    if (this.asking.has(about) || !this.isConnected(about.device)) return;
    this.asking.add(about);
    void work(this.remote.askerOf(about.device)).finally(
      () => (this.asking.delete(about), this.changes.emit()),
    );
  }

  private keepRecording(recording: RemoteFlows['recording']): void {
    keepForTab('remote-recording', (this.recording = recording) ?? null);
  }

  private async tell(work: () => Promise<unknown>): Promise<void> {
    this.problem = undefined;
    await work().catch((error: unknown) => (this.problem = messageOf(error)));
    this.changes.emit();
  }
}
