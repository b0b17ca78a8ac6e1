import { messageOf, report } from '../../src/base/errors.js';
import type { Overlay, Tool, ToolView } from '../../src/page/overlay/types.js';
import type { ToolId } from '../tools/index.js';
import { tabs } from '../tools/tabs.js';

/** All that the closed overlay knows of a built-in tool. */
export type ClosedTool = { id: ToolId } & Pick<Tool, 'start'>;

export interface RunningTool {
  readonly tool: Tool | ClosedTool;
  /** What `start` threw, if it did. */
  startFailure?: { error: unknown };
}

export const tabOf = ({ tool }: RunningTool): Omit<Tool, 'id'> => ('load' in tool ? tool : tabs[tool.id]);

const views = new WeakMap<RunningTool['tool'], ToolView>();

/** One showing of one tool: it loads the view, gives it a container and contains its failure. */
export class ToolSlot {
  readonly container = Object.assign(document.createElement('div'), { className: 'view' });
  /** Resolves once the view is on screen, or has failed. */
  readonly ready: Promise<void>;
  failure: string | undefined;
  readonly #life = new AbortController();

  /** @param attached resolves once `container` is in the window. */
  constructor(
    readonly running: RunningTool,
    overlay: Overlay,
    attached: () => Promise<unknown>,
  ) {
    this.ready = this.#show(overlay, attached);
  }

  stop(): void {
    this.#life.abort();
  }

  async #show(overlay: Overlay, attached: () => Promise<unknown>): Promise<void> {
    const { tool } = this.running;
    const { signal } = this.#life;
    try {
      const view = views.get(tool) ?? (await tabOf(this.running).load())?.default;
      if (typeof view !== 'function')
        throw new TypeError('Its module must export a function as its default.');
      views.set(tool, view);
      await attached();
      if (!signal.aborted) await view(this.container, { signal, overlay });
    } catch (error) {
      if (signal.aborted) return;
      this.stop();
      this.failure = messageOf(error);
      report(`the tool "${tool.id}" failed`, error);
    }
  }
}
