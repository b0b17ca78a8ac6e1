import { html, nothing, type TemplateResult } from 'lit';
import { counted } from '../../src/base/counted.js';
import { type DeviceRun, isUnderWay, type RemoteFlows } from '../../src/link/remote/remote-flows.js';
import { flowLibrary } from '../../src/tools/replay/library/flow-library.js';
import { textButton } from '../ui/look/text-button.js';

const askToRun = (expressions: string[]): boolean =>
  confirm(`This flow wants to run this code on each device:\n\n${expressions.join('\n\n')}`);

function outcomeOf({ status, index }: DeviceRun, steps: number): string {
  const at = `step ${Math.min(index + 1, steps)} of ${steps}`;
  if (status === 'passed') return `Passed ${counted(steps, 'step')}`;
  return { playing: `At ${at}`, paused: `Paused at ${at}`, failed: `Failed at ${at}`, stopped: 'Stopped' }[
    status
  ];
}

function renderRun(flows: RemoteFlows, run: DeviceRun, steps: number): TemplateResult {
  const isAway = isUnderWay(run) && !flows.isConnected(run.device);
  return html`<li class="run well">
    <b class="clipped">${run.browser}</b>
    <span class=${run.status === 'failed' ? 'error' : ''}
      >${outcomeOf(run, steps)}${isAway ? ', away' : ''}</span
    >
    ${run.reason && html`<span class="dim">${run.reason}</span>`}
    ${run.status === 'paused' ? textButton('Go on', () => flows.goOn(run)) : nothing}
  </li>`;
}

function renderReplay(flows: RemoteFlows, canStart: boolean): unknown {
  const { chosen, replay } = flows;
  if (!chosen) return nothing;
  const isPlaying = !!replay?.runs.some(isUnderWay);
  return html`<select
      class="well"
      aria-label="Flow"
      ?disabled=${isPlaying}
      @change=${({ target }: Event) => flows.choose((target as HTMLSelectElement).value)}
    >
      ${flowLibrary().all.map(({ id, flow }) => html`<option value=${id} .selected=${id === chosen.id}>${flow.title}</option>`)}
    </select>
    ${textButton(
      isPlaying ? 'Stop replaying' : 'Replay on all devices',
      () => (isPlaying ? flows.stopReplay() : flows.replayOnAll(chosen, askToRun)),
      { disabled: !isPlaying && !canStart },
    )}
    ${
      replay &&
      html`<ul aria-label="Results" aria-live="polite">
        ${replay.runs.map((run) => renderRun(flows, run, replay.steps))}
      </ul>`
    }`;
}

/** Recording on the chosen device, and replaying on all. */
export function renderFlows(flows: RemoteFlows, chosen: string, hasDevices: boolean): TemplateResult {
  const { recording } = flows;
  const isBusy = !!flows.replay?.runs.some(isUnderWay);
  const isAway = !!recording && !flows.isConnected(recording.device);
  const button = textButton(
    recording ? 'Stop recording' : 'Record',
    () => (recording ? flows.stopRecording() : flows.record(chosen)),
    { primary: !!recording, disabled: isAway || (!recording && (isBusy || !flows.isConnected(chosen))) },
  );
  const problem = recording?.problem ?? flowLibrary().problem;
  return html`<div class="flows" role="group" aria-label="Flows">
    ${button}
    ${
      recording
        ? html`<p class="note dim">
              ${[counted(recording.steps ?? 0, 'step'), recording.last].filter(Boolean).join(' · ')}
            </p>
            ${isAway ? html`<p class="note changed">The device is away. <button type="button" class="link" @click=${() => flows.leaveRecording()}>Stop waiting</button></p>` : nothing}`
        : renderReplay(flows, hasDevices)
    }
    ${problem && html`<p class="note changed">${problem}</p>`}
  </div>`;
}
