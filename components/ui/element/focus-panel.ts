import type { LitElement } from 'lit';

/** For when a tool's focused control is about to go. Keys would otherwise go to the page. */
export function focusPanel({ renderRoot }: LitElement): void {
  renderRoot.querySelector<HTMLElement>('.panel')?.focus({ preventScroll: true });
}
