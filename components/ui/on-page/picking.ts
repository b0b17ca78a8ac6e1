import { html, nothing, type ReactiveControllerHost, type TemplateResult } from 'lit';
import { followDrag } from '../../../src/page/drag.js';
import { takesText } from '../../../src/page/focus.js';
import { elementAt, scrollAt } from '../../../src/page/hit-test.js';
import { stepByKey } from '../../../src/page/neighbors.js';
import { pickedElement } from '../../../src/page/picked.js';
import { iconButton, icons } from '../look/icon.js';
import './tl-page-catcher.js';

/** Picking an element of the page, by mouse, finger or keyboard. */
export class Picking {
  active = false;
  /** What a click would pick. */
  candidate: Element | undefined;
  private scrolled = false;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly picked: (element: Element) => void,
  ) {}

  readonly toggle = (): void => {
    this.active = !this.active;
    this.point(undefined);
  };

  /** For the `keydown` of the tool: arrows move, Enter picks and Escape gives up. */
  readonly onKeydown = (event: KeyboardEvent): void => {
    if (!this.active || event.defaultPrevented) return;
    if (event.key === 'Escape') {
      event.preventDefault();
      this.toggle();
    } else if (event.key === 'Enter' && this.candidate) {
      event.preventDefault();
      this.pick(this.candidate);
    } else if (!takesText(event.composedPath()[0])) {
      const next = stepByKey(event, this.candidate ?? pickedElement() ?? document.body);
      if (next) this.point(next);
      next?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    }
  };

  private point(element: Element | null | undefined): void {
    this.candidate = element ?? undefined;
    this.host.requestUpdate();
  }

  private pick(element: Element | null): void {
    if (!element) return;
    this.toggle();
    this.picked(element);
  }

  private readonly onPointerdown = (down: PointerEvent): void => {
    this.scrolled = false;
    this.point(elementAt(down.clientX, down.clientY));
    if (down.pointerType === 'mouse') return;
    // A finger has no wheel, so its drag scrolls the page.
    let last = { x: 0, y: 0 };
    const move = (x: number, y: number): void => {
      this.scrolled = true;
      scrollAt({ x: down.clientX, y: down.clientY }, last.x - x, last.y - y);
      last = { x, y };
    };
    followDrag(down, { move, begins: (dx, dy) => Math.hypot(dx, dy) > 10 });
  };

  renderButton(name = 'Pick an element'): TemplateResult {
    return iconButton(name, icons.pick, this.toggle, { pressed: this.active });
  }

  /** It picks on `click` and not on the release: by then a tap has no event left to land on the page. */
  renderCatcher(): TemplateResult | typeof nothing {
    if (!this.active) return nothing;
    return html`<tl-page-catcher
      @pointerdown=${this.onPointerdown}
      @pointermove=${(event: PointerEvent) => event.pointerType === 'mouse' && this.point(elementAt(event.clientX, event.clientY))}
      @click=${() => this.scrolled || this.pick(this.candidate ?? null)}
    ></tl-page-catcher>`;
  }
}
