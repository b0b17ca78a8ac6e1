import type { CustomStep, Flow, StepResult } from '../flow.js';
import type { Modifiers } from '../record/draft.js';
import type { SecretKind } from '../record/secrets.js';
import type { Loads } from './loads.js';

export interface RunHooks {
  /** Is asked first for each custom step. `undefined` leaves the step to the player. */
  custom?(
    step: CustomStep,
    context: { index: number; signal: AbortSignal },
  ): Promise<StepResult | undefined> | StepResult | undefined;
  /** Asks before an expression runs. Without it, the step fails. */
  allowExpression?: ((expression: string, signal: AbortSignal) => boolean | Promise<boolean>) | undefined;
  /** Gives what was not recorded. `'pause'` waits for a person to type it in the page. */
  secret?:
    | 'pause'
    | ((field: Element, kind: SecretKind) => string | undefined | Promise<string | undefined>)
    | undefined;
}

/** What one step has to work with. It fails by throwing an error, whose message is the reason. */
export interface StepContext {
  flow: Flow;
  index: number;
  hooks: RunHooks;
  loads: Loads;
  signal: AbortSignal;
  /** In milliseconds. */
  timeout: number;
  /** The modifier keys that earlier steps hold down. */
  held: Modifiers;
  /** Shows where the step acts. */
  show(element: Element | undefined): void;
  /** To be called just before the step does what may load a page, so that it is not played again there. */
  acting(): void;
  note(text: string): void;
  /** Pauses the run, with a sentence for the person. Enter in the field lets it go on. */
  waitForPerson(sentence: string, field: HTMLElement): Promise<void>;
}
