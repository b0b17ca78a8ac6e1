// What the tab and the bar both do and say.
import { html, type TemplateResult } from 'lit';
import { counted } from '../../../src/base/counted.js';
import type { Overlay } from '../../../src/page/overlay/types.js';
import { isPhone } from '../../../src/page/screen.js';
import { onActivity } from '../../../src/tools/replay/activity.js';
import { flowLibrary } from '../../../src/tools/replay/library/flow-library.js';
import { player, playingOf } from '../../../src/tools/replay/session/player.js';
import { liveRecording } from '../../../src/tools/replay/session/recorder.js';
import { iconButton, icons } from '../../ui/look/icon.js';

export const replayIcons = {
  pause: 'M5.5 3.5v9M10.5 3.5v9',
  step: 'M4 3.5v9L10 8zM12.5 3.5v9',
  stop: 'M4 4h8v8H4z',
  check: 'M2 5h2.5l1-1.8h5l1 1.8H14v8H2zM6 8.8a2 2 0 104 0 2 2 0 10-4 0',
  passed: 'M3.5 8.5l3 3 6-7',
  remove: 'M3 4.5h10M6.5 4.5v-2h3v2M4.5 4.5l.5 9h6l.5-9',
};

export function onAnyChange(listener: () => void, signal: AbortSignal): void {
  onActivity(listener, signal);
  player().watchers.add(listener, signal);
  flowLibrary().watchers.add(listener, signal);
}

/** On a phone the window would cover the page, so the bar takes over. A loop needs the window, for its values. */
export function makeRoom(overlay: Overlay | undefined): void {
  if (isPhone() && (liveRecording() || playingOf(player().run)?.mode !== 'loop')) overlay?.close();
}

/** The page keeps its focus, which a screen check sees and the next key needs. */
export const keepPageFocus = (event: Event): void => event.preventDefault();

/** Where the recording or the run is, in a few words. */
export function progress(): string {
  const [recording, { run, isBusy }] = [liveRecording(), player()];
  if (recording) return counted(recording.steps.length, 'step');
  if (!run) return '';
  const { length } = run.flow.steps;
  const [at, playing] = [Math.min(run.index + 1, length), playingOf(run)];
  if (run.status === 'paused') return `Paused at ${at} of ${length}`;
  if (isBusy) return playing?.mode === 'loop' ? `Round ${playing.round}` : `Step ${at} of ${length}`;
  if (run.status === 'failed') return `Step ${run.results.length} failed`;
  return run.status === 'passed' && playing?.mode !== 'loop' ? 'Passed' : 'Stopped';
}

export function runButtons(overlay: Overlay | undefined): TemplateResult {
  const { run } = player();
  const isPaused = run?.status === 'paused';
  const toggle = (): void => {
    if (!isPaused) return player().pause();
    run.play();
    makeRoom(overlay);
  };
  const step = (): void => {
    player().pause();
    player().run?.step();
    makeRoom(overlay);
  };
  return html`<span class="across" @mousedown=${keepPageFocus}>
    ${iconButton(isPaused ? 'Continue' : 'Pause', isPaused ? icons.play : replayIcons.pause, toggle)}
    ${iconButton('Step', replayIcons.step, step)}${iconButton('Stop', replayIcons.stop, () => player().stop())}
  </span>`;
}
