import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { messageOf } from '../../../src/base/errors.js';
import { download } from '../../../src/page/download.js';
import { checkFlow } from '../../../src/tools/replay/files/check-flow.js';
import { exportFlow, type Format } from '../../../src/tools/replay/files/export-flow.js';
import { readFlowFile } from '../../../src/tools/replay/files/flow-file.js';
import type { Flow, Step } from '../../../src/tools/replay/flow.js';
import { flowLibrary, type StoredFlow } from '../../../src/tools/replay/library/flow-library.js';
import type { Recording } from '../../../src/tools/replay/record/recording.js';
import { openFlow, setOpenFlow } from '../../../src/tools/replay/session/open-flow.js';
import { type Mode, player, playingOf } from '../../../src/tools/replay/session/player.js';
import * as recorder from '../../../src/tools/replay/session/recorder.js';
import { defineElement } from '../../ui/element/define-element.js';
import { focusPanel } from '../../ui/element/focus-panel.js';
import type { ViewContext } from '../../ui/element/show-element.js';
import { whileConnected } from '../../ui/element/while-connected.js';
import { FileIntake } from '../../ui/fields/file-intake.js';
import { codeField } from '../../ui/fields/tl-code-field.js';
import { baseStyles, toolStyles } from '../../ui/look/base-styles.js';
import { iconButton, icons } from '../../ui/look/icon.js';
import { renderNotice, Status, statusStyles } from '../../ui/look/status.js';
import { textButton } from '../../ui/look/text-button.js';
import { keepPageFocus, makeRoom, onAnyChange, progress, replayIcons, runButtons } from './controls.js';
import { flowList, questionRows, settingRows } from './flow-rows.js';
import { dotStyles, listStyles } from './replay-styles.js';
import './tl-mismatch.js';
import { resume } from './tl-replay-bar.js';
import './tl-step-list.js';

const styles = css`
  .flows {
    gap: 4px;
  }
  .empty {
    margin: 10px;
    border: 1.5px dashed var(--tl-fill);
    border-radius: 10px;
  }
  p.notice {
    margin: 0;
  }
  .footer > .grow {
    font-variant-numeric: tabular-nums;
  }
  .question {
    flex: none;
    border-top: 1px solid var(--tl-line);
  }
  pre {
    max-height: 9em;
    margin: 2px 0;
    padding: 8px 10px;
    overflow: auto;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
`;

/** The Record tab. */
export class ReplayTab extends LitElement {
  static override styles = [baseStyles, toolStyles, statusStyles, dotStyles, listStyles, styles];

  /** Nothing, if the tool is embedded. */
  overlay: ViewContext['overlay'];
  private readonly library = flowLibrary();
  private readonly status = new Status(this);
  private readonly intake = new FileIntake(
    this,
    '.json,application/json',
    (files) => void this.import(files),
  );
  private loaded: Promise<void> | undefined;
  private view: string | undefined;

  constructor() {
    super();
    whileConnected(this, (signal) => {
      onAnyChange(() => this.renderSoon(), signal);
      void resume({ overlay: this.overlay, signal }, true);
      this.loaded = this.library.load();
      window.addEventListener('focus', () => void this.library.load(), { signal });
    });
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await this.loaded;
    return super.getUpdateComplete();
  }

  /** The focused control goes when the view changes. */
  protected override willUpdate(): void {
    const view = [!!recorder.liveRecording(), player().isBusy, !!player().question, openFlow()?.id].join();
    if (view !== this.view && this.matches(':focus-within')) focusPanel(this);
    this.view = view;
  }

  /** While recording, a change comes within the page's own event, which the list must not slow. */
  private renderSoon(): void {
    if (recorder.liveRecording()) requestAnimationFrame(() => this.requestUpdate());
    else this.requestUpdate();
  }

  private open(id: string | undefined): void {
    setOpenFlow(id);
    this.requestUpdate();
  }

  private async import(files: File[]): Promise<void> {
    const problems = files.length ? [] : ['That holds no file.'];
    for (const file of files) {
      try {
        this.open((await this.library.import(await readFlowFile(file))).id);
      } catch (error) {
        problems.push(`${file.name}: ${messageOf(error)}`);
      }
    }
    this.status.show(problems.length ? { text: problems.join(' '), tone: 'error' } : undefined);
  }

  private export(flow: Flow, format: Format): void {
    exportFlow(flow, format).then(({ text, name, type }) => download(text, name, type), this.status.fail);
  }

  private begin(start: () => void): void {
    this.status.show();
    player().forget();
    start();
    makeRoom(this.overlay);
  }

  private play(stored: StoredFlow, mode: Mode, isOneStep = false): void {
    this.open(stored.id);
    this.begin(() => player().play(stored, mode, isOneStep));
  }

  /** @param removed names what went, for a notice that can bring it back. */
  private async change(stored: StoredFlow, flow: Flow | undefined, removed?: string): Promise<void> {
    this.status.show();
    player().forget();
    if (removed) focusPanel(this);
    const undo = await this.library.change(stored, flow && checkFlow(flow));
    const run = (): void => {
      this.status.show();
      void undo();
    };
    if (removed) this.status.show({ text: `${removed} is removed`, action: { label: 'Undo', run } });
  }

  private renderRecording({ steps, problem }: Recording): TemplateResult {
    const stop = async (): Promise<void> => this.open((await recorder.saveRecording())?.id);
    return html`<div class="scroller rows">
        <tl-step-list
          .steps=${steps}
          .current=${steps.length - 1}
          .allows=${'removing'}
          @tl-remove=${({ detail }: CustomEvent<number>) => recorder.removeRecordedStep(detail)}
        ></tl-step-list>
      </div>
      ${this.renderNotices(problem)}
      <div class="footer" @mousedown=${keepPageFocus}>
        <span class="dot"></span><span class="grow clipped">${progress()}</span>
        ${textButton('Check screen', () => recorder.addScreenCheck().catch(this.status.fail))}
        ${textButton('Stop', stop, { primary: true, name: 'Stop recording' })}
      </div>`;
  }

  private renderRun(): TemplateResult {
    const { run } = player();
    return html`<div class="scroller rows" tabindex="0" role="group" aria-label="The run">
        <b class="line across"><span class="grow clipped">${run?.flow.title}</span></b>
        <tl-step-list
          .steps=${this.library.find(playingOf(run)?.flowId)?.flow.steps ?? run?.flow.steps ?? []}
          .results=${[...(run?.results ?? [])]}
          .current=${run?.index}
        ></tl-step-list>
      </div>
      ${questionRows(() => makeRoom(this.overlay))} ${this.renderNotices(run?.waitsFor)}
      <div class="footer"><span class="grow clipped">${progress()}</span>${runButtons(this.overlay)}</div>`;
  }

  private renderFlow(stored: StoredFlow): TemplateResult {
    const { id, flow } = stored;
    const run = playingOf(player().run)?.flowId === id ? player().run : undefined;
    const change = (next: Flow | undefined, removed?: string): void =>
      void this.change(stored, next, removed).catch(this.status.fail);
    const removeStep = ({ detail }: CustomEvent<number>): void =>
      change({ ...flow, steps: flow.steps.filter((_, index) => index !== detail) }, `Step ${detail + 1}`);
    const check = (text: string) => (text.trim() ? undefined : 'A flow needs a name.');
    const accept = async (): Promise<void> => {
      focusPanel(this);
      await player().accept();
      this.status.show({ text: 'The check now expects this screen' });
    };
    const disabled = !flow.steps.length;
    return html`<div class="scroller rows">
        <div class="side-by-side">
          ${iconButton('All flows', icons.left, () => this.open(undefined))}
          ${codeField({ label: 'Name', value: flow.title, check }, (title) => change({ ...flow, title: title.trim() }))}
          ${iconButton('Remove flow', replayIcons.remove, () => change(undefined, `“${flow.title}”`))}
        </div>
        ${settingRows(stored, change)}
        <tl-step-list
          .steps=${flow.steps}
          .results=${run?.results.filter(({ ok }) => ok || run.status === 'failed') ?? []}
          .allows=${'editing'}
          @tl-steps=${({ detail }: CustomEvent<Step[]>) => change({ ...flow, steps: detail })}
          @tl-remove=${removeStep}
          ><tl-mismatch .mismatch=${player().mismatch} @tl-accept=${accept}></tl-mismatch
        ></tl-step-list>
        <div class="side-by-side">
          ${textButton('Export JSON', () => this.export(flow, 'json'))}
          ${textButton('Export Playwright test', () => this.export(flow, 'playwright'))}
        </div>
      </div>
      ${this.renderNotices(player().notice)}
      <div class="footer">
        <span class="grow clipped ${run?.status === 'failed' ? 'error' : 'dim'}" role="status"
          >${run && progress()}</span
        >
        ${textButton('Loop', () => this.play(stored, 'loop'), { disabled })}
        ${textButton('Step', () => this.play(stored, 'once', true), { disabled })}
        ${textButton('Play', () => this.play(stored, 'once'), { primary: true, disabled })}
      </div>`;
  }

  private renderFlows(): TemplateResult {
    return html`${flowList(
        (id) => this.open(id),
        (stored) => this.play(stored, 'once'),
      )}
      ${this.renderNotices(player().notice)}
      <div class="footer">
        ${textButton('Import', this.intake.browse)}<span class="grow"></span>
        ${textButton('Start recording', () => this.begin(recorder.recordFlow), { primary: true })}
      </div>`;
  }

  private renderNotices(warning: string | undefined): TemplateResult {
    const { problem } = this.library;
    return html`${this.status.render()}
      <div role="alert">
        ${warning ? renderNotice({ text: warning, tone: 'changed' }) : nothing}
        ${problem && renderNotice({ text: problem, tone: 'error' })}
      </div>`;
  }

  private renderView(): unknown {
    const [recording, stored] = [recorder.liveRecording(), openFlow()];
    if (recording) return this.renderRecording(recording);
    if (player().isBusy) return this.renderRun();
    return stored ? keyed(stored.id, this.renderFlow(stored)) : this.renderFlows();
  }

  override render(): TemplateResult {
    return html`<div class="panel ${this.intake.isOver ? 'dropping' : ''}" tabindex="-1">
      ${this.renderView()} ${this.intake.render()}
    </div>`;
  }
}

defineElement('tl-replay-tab', ReplayTab);
