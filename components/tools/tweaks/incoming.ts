import { html, type LitElement, type TemplateResult } from 'lit';
import { messageOf } from '../../../src/base/errors.js';
import { history } from '../../../src/core/history.js';
import { editsOf, review } from '../../../src/core/review.js';
import { incomingLink } from '../../../src/core/share/incoming-link.js';
import { getStore } from '../../../src/core/store.js';
import type { TweakValues } from '../../../src/core/types.js';
import { focusPanel } from '../../ui/element/focus-panel.js';
import type { Status } from '../../ui/look/status.js';
import './tl-incoming-preview.js';
import type { Answer } from './tl-incoming-preview.js';

const readLink = async (url: string): Promise<TweakValues | null> =>
  (await import('../../../src/core/share/link.js')).readValues(url, true);

/** A link or a file that waits for the user's answer. Nothing of it is in force until Apply. */
export class Incoming {
  private waiting: { what: 'link' | 'file'; name: string; values: TweakValues } | undefined;
  private review = review;

  constructor(
    private readonly host: LitElement,
    private readonly status: Status,
  ) {}

  async takeLink(): Promise<void> {
    const { url } = incomingLink();
    if (url && !this.waiting) await this.take('link', 'Shared link', () => readLink(url));
  }

  /** Pasted text comes as a file too, and may be a link. */
  takeFile([file, ...more]: File[]): Promise<void> {
    return this.take('file', file?.name.replace(/(\.tweaks)?\.\w+$/, '') ?? '', async () => {
      if (!file || more.length) throw new Error('Give one file at a time.');
      const { assertFileSize, readTweakFile } = await import('../../../src/core/share/file.js');
      assertFileSize(file.size);
      const isLink = /^\s*https?:\/\//.test(await file.slice(0, 20).text());
      return (
        (isLink && (await readLink((await file.text()).trim()))) || readTweakFile(await file.arrayBuffer())
      );
    });
  }

  private async take(
    what: 'link' | 'file',
    name: string,
    read: () => Promise<TweakValues | null>,
  ): Promise<void> {
    try {
      const [values, guard] = await Promise.all([read(), import('../../../src/tools/styles/incoming.js')]);
      this.review = guard.reviewIncoming;
      this.waiting = { what, name, values: values ?? {} };
      focusPanel(this.host);
      this.status.show();
    } catch (error) {
      if (what === 'link') incomingLink().url = undefined;
      this.status.show({ text: `${messageOf(error)} Nothing was changed.`, tone: 'error' });
    }
  }

  private async answer({ choice, values }: Answer): Promise<void> {
    const { what, name = '' } = this.waiting ?? {};
    if (what === 'link') incomingLink().url = undefined;
    this.waiting = undefined;
    focusPanel(this.host);
    this.host.requestUpdate();
    if (choice === 'apply') history.edit(editsOf(this.review(getStore(), values)));
    if (choice !== 'keep') return;
    const { forSet, sets } = await import('../../../src/core/sets/sets.js');
    await sets.load();
    const { leftOut } = forSet(values);
    const saved = `Saved as the set “${sets.add(name, values).name}”`;
    this.status.show(leftOut ? { text: `${saved}. ${leftOut}`, tone: 'changed' } : { text: saved });
  }

  render(): TemplateResult | undefined {
    const { waiting } = this;
    return (
      waiting &&
      html`<tl-incoming-preview
        .what=${waiting.what}
        .findings=${this.review(getStore(), waiting.values)}
        @tl-answer=${({ detail }: CustomEvent<Answer>) => this.answer(detail)}
      ></tl-incoming-preview>`
    );
  }
}
