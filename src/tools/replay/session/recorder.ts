import { isRecord } from '../../../base/same-data.js';
import { newId } from '../../../base/storage/idb-shelf.js';
import type { TweakValues } from '../../../core/types.js';
import { isOwnStep } from '../flow.js';
import { presentEdits } from '../library/carried-edits.js';
import { flowLibrary, type StoredFlow } from '../library/flow-library.js';
import { dropPicture, keepPicture, pictureIds } from '../library/pictures.js';
import { currentRecording, type Recording, startRecording } from '../record/recording.js';

export const liveRecording = (): Recording | undefined =>
  currentRecording()?.isOn ? currentRecording() : undefined;

export function recordFlow(): void {
  startRecording({ title: document.title.trim().slice(0, 60) || 'Flow', tag: { madeWith: presentEdits() } });
}

/** Ends the recording, and adds it to the user's flows. */
export async function saveRecording(): Promise<StoredFlow | undefined> {
  const recording = liveRecording();
  const { madeWith } = isRecord(recording?.tag) ? recording.tag : {};
  return recording && flowLibrary().add(recording.stop(), madeWith as TweakValues | undefined);
}

/** Adds a step that expects the screen as it is now. Rejects, with the cause, if that cannot be drawn. */
export async function addScreenCheck(): Promise<void> {
  const recording = liveRecording();
  if (!recording) return;
  const id = newId();
  const name = `Screen ${pictureIds({ title: '', steps: [...recording.steps] }).length + 1}`;
  // The step goes in at once, ahead of whatever is done while the picture is drawn.
  recording.add({ type: 'customStep', name: 'tweaklens.snapshot', parameters: { id, name } });
  try {
    const { takePicture } = await import('../checks/screen-picture.js');
    await keepPicture(id, await takePicture()).catch(flowLibrary().failed);
  } catch (error) {
    const index = recording.steps.findIndex(
      (step) => isOwnStep(step, 'tweaklens.snapshot') && step.parameters.id === id,
    );
    if (index >= 0) recording.remove(index);
    throw error;
  }
}

export function removeRecordedStep(index: number): void {
  const step = liveRecording()?.steps[index];
  liveRecording()?.remove(index);
  if (step && isOwnStep(step, 'tweaklens.snapshot')) void dropPicture(step.parameters.id);
}
