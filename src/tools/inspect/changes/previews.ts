import { messageOf } from '../../../base/errors.js';
import { Listeners } from '../../../base/listeners.js';
import { getSetup } from '../../../base/setup.js';
import { previewEdits } from '../../styles/ask-source.js';
import type { EditPlace, Preview } from '../../styles/edit-place.js';
import type { ListedEdit } from '../../styles/edits/facts.js';
import { styleEdits } from '../../styles/edits/style-edits.js';
import { isVariable, listChanges } from './change-list.js';

/** The least time between two questions to the server, in milliseconds. */
const PAUSE_MS = 80;

const questionOf = ({ path, before, after }: ListedEdit): string =>
  JSON.stringify([before, after, styleEdits().chosenVariable(path)]);

async function placeOf(change: ListedEdit): Promise<EditPlace | undefined> {
  const { path, element, property = '' } = change;
  if (!isVariable(change)) return (await styleEdits().placesOf([path]))[path];
  const [place] = element ? await styleEdits().placesFor(element, [property]) : [];
  return place?.in === 'rule' ? { ...place, seen: { property, value: change.before ?? '' } } : undefined;
}

/** What a save would do for each edit, as the dev server last said. During a drag that may be a step behind. */
class Previews {
  readonly watchers = new Listeners('Inspect');
  private readonly answers = new Map<string, { question: string; preview: Preview | undefined }>();
  private isAsking = false;

  of(path: string): Preview | undefined {
    return this.answers.get(path)?.preview;
  }

  /** For when files have changed, and lines may have moved. */
  doubt(): void {
    for (const answer of this.answers.values()) answer.question = '';
  }

  /** Asks about the edits that have changed, one question at a time. */
  async update(): Promise<void> {
    if (this.isAsking || !getSetup()?.dev) return;
    const changes = listChanges().filter(({ problem }) => !problem);
    for (const path of this.answers.keys())
      if (!changes.some((change) => change.path === path)) this.answers.delete(path);
    const due = changes.filter((change) => this.answers.get(change.path)?.question !== questionOf(change));
    if (!due.length) return;
    this.isAsking = true;
    const questions = due.map(questionOf);
    const failed = (error: unknown): Preview[] =>
      due.map(() => ({ reason: messageOf(error), advice: 'The edit is kept.' }));
    await Promise.all([
      this.ask(due)
        .catch(failed)
        .then((answers) => this.take(due, questions, answers)),
      new Promise((resolve) => setTimeout(resolve, PAUSE_MS)),
    ]);
    this.isAsking = false;
    await this.update();
  }

  private async ask(changes: ListedEdit[]): Promise<(Preview | undefined)[]> {
    const places = await Promise.all(changes.map(placeOf));
    const edits = changes.flatMap(({ after: value }, at) =>
      places[at] ? [{ value, place: places[at] }] : [],
    );
    const previews = edits.length ? await previewEdits(edits) : [];
    return places.map((place) => place && previews.shift());
  }

  private take(changes: ListedEdit[], questions: string[], previews: (Preview | undefined)[]): void {
    const now = new Map(listChanges().map((change) => [change.path, questionOf(change)]));
    for (const [at, change] of changes.entries()) {
      const [question = '', preview] = [questions[at], previews[at]];
      this.answers.set(change.path, { question, preview });
      if (preview && 'alsoSets' in preview && now.get(change.path) === question)
        styleEdits().takePreview(change.path, preview);
    }
    this.watchers.emit();
  }
}

export const previews = new Previews();
