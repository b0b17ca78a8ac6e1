import { messageOf } from '../../../base/errors.js';
import { Listeners } from '../../../base/listeners.js';
import { getSetup } from '../../../base/setup.js';
import { previewEdits } from '../../styles/ask-source.js';
import { cssVariables } from '../../styles/css-variables.js';
import type { Preview } from '../../styles/edit-place.js';
import type { ListedEdit } from '../../styles/edits/facts.js';
import { styleEdits } from '../../styles/edits/style-edits.js';
import { isVariable, listChanges } from './change-list.js';

/** The least time between two questions to the server, in milliseconds. */
const PAUSE_MS = 80;

const questionOf = ({ path, before, after }: ListedEdit): string =>
  JSON.stringify([before, after, styleEdits().chosenVariable(path)]);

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

  /** Asks about the edits that have changed, one question at a time. Call it again when the watchers are called. */
  async update(): Promise<void> {
    if (this.isAsking || !getSetup()?.dev) return;
    const changes = listChanges().filter(({ problem }) => !problem);
    for (const path of this.answers.keys()) {
      if (changes.some((change) => change.path === path)) continue;
      this.answers.delete(path);
      this.doubt();
    }
    const stale = changes.filter((change) => this.answers.get(change.path)?.question !== questionOf(change));
    if (!stale.length) return;
    // Edits of one rule may share a line, as the sides of a padding do.
    const due = changes.filter(({ target }) => stale.some((other) => other.target === target));
    this.isAsking = true;
    await Promise.all([this.ask(due), new Promise((resolve) => setTimeout(resolve, PAUSE_MS))]);
    this.isAsking = false;
    this.watchers.emit();
  }

  private async ask(changes: ListedEdit[]): Promise<void> {
    const questions = changes.map(questionOf);
    const take = (at: number, preview: Preview | undefined): unknown =>
      this.answers.set(changes[at]?.path ?? '', { question: questions[at] ?? '', preview });
    try {
      const known = await styleEdits().placesOf(changes.map(({ path }) => path));
      const places = await Promise.all(
        changes.map((change) =>
          isVariable(change) ? cssVariables().rows?.ruleOf(change.path) : known[change.path],
        ),
      );
      const edits = changes.flatMap(({ after: value }, at) =>
        places[at] ? [{ value, place: places[at] }] : [],
      );
      const answers = edits.length ? await previewEdits(edits) : [];
      for (const [at, { path, after }] of changes.entries()) {
        const preview = places[at] && answers.shift();
        take(at, preview);
        if (preview && places[at]?.in !== 'rule') void styleEdits().takePreview(path, preview, after);
      }
    } catch (error) {
      for (const at of changes.keys()) take(at, { reason: messageOf(error), advice: 'The edit is kept.' });
    }
    this.watchers.emit();
  }
}

export const previews = new Previews();
