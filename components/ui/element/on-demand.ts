import { html, type TemplateResult } from 'lit';
import { messageOf } from '../../../src/base/errors.js';

/** A template function. One that has `load` renders nothing until that has been called and has resolved. */
export interface Renderer<Args extends unknown[]> {
  (...args: Args): TemplateResult | undefined;
  /** Gives nothing once there is nothing to wait for. It does not reject: a failure is rendered. */
  load?(): Promise<unknown> | undefined;
}

/** Stands for a template function whose code is not loaded yet. */
export function onDemand<Args extends unknown[]>(get: () => Promise<Renderer<Args>>): Renderer<Args> {
  let render: Renderer<Args> | undefined;
  let loading: Promise<unknown> | undefined;
  const failure = (error: unknown) => () =>
    html`<p class="note error" role="alert">
      This could not load; reload to try again. ${messageOf(error)}
    </p>`;
  const load = (): Promise<unknown> | undefined =>
    render
      ? undefined
      : (loading ??= get()
          .catch(failure)
          .then((loaded) => (render = loaded)));
  return Object.assign((...args: Args) => render?.(...args), { load });
}
