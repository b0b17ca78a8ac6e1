import { html, type LitElement, type TemplateResult } from 'lit';
import { takesText } from '../../../src/page/focus.js';
import { whileConnected } from '../element/while-connected.js';

/** Takes files by the system's picker, by a drop and by a paste, anywhere in the window that holds the tool. */
export class FileIntake {
  /** Whether something is being dragged over it. */
  isOver = false;

  /** @param take Gets an empty list when what came holds no file. */
  constructor(
    private readonly host: LitElement,
    private readonly accept: string,
    private readonly take: (files: File[]) => void,
  ) {
    whileConnected(host, (signal) => {
      const root = host.getRootNode();
      const on = <E extends Event>(type: string, listener: (event: E) => void): void =>
        root.addEventListener(type, listener as EventListener, { signal });
      on('dragover', (event) => this.#hover(event, true));
      on('dragleave', (event) => this.#hover(event, false));
      on<DragEvent>('drop', (event) => {
        this.#hover(event, false);
        take(Array.from(event.dataTransfer?.files ?? []));
      });
      on<ClipboardEvent>('paste', (event) => this.#paste(event));
    });
  }

  readonly browse = (): void => this.host.renderRoot.querySelector<HTMLElement>('[type=file]')?.click();

  #hover(event: Event, isOver: boolean): void {
    // Left alone, the browser would leave the page to show the file.
    event.preventDefault();
    this.isOver = isOver;
    this.host.requestUpdate();
  }

  #paste(event: ClipboardEvent): void {
    const files = Array.from(event.clipboardData?.files ?? []);
    if (!files.length && takesText(event.composedPath()[0])) return;
    event.preventDefault();
    // Design tools copy an SVG as its text.
    const text = event.clipboardData?.getData('text/plain') ?? '';
    this.take(files.length || !text.trim() ? files : [new File([text], 'The pasted text')]);
  }

  render(): TemplateResult {
    const chosen = (event: Event): void => {
      const input = event.target as HTMLInputElement;
      const files = Array.from(input.files ?? []);
      // So that the same file can be chosen again.
      input.value = '';
      if (files.length) this.take(files);
    };
    return html`<input type="file" hidden multiple accept=${this.accept} @change=${chosen} />`;
  }
}
