// The JSON of Chrome DevTools' Recorder, and the custom steps that Tweaklens adds to it.

/** CSS, or `aria/…`, `text/…`, `xpath/…` or `pierce/…`. In a list, each part is looked for inside the one before. */
export type Selector = string | string[];

/** The address that a step leads to. */
export interface AssertedEvent {
  type: 'navigation';
  url?: string;
  title?: string;
}

interface BaseStep {
  /** How long the step may wait, in milliseconds. The flow's by default. */
  timeout?: number;
  assertedEvents?: AssertedEvent[];
  /** `main`, or the address of another tab or of a frame. */
  target?: string;
  /** The index of each frame on the way in from the page. */
  frame?: number[];
}

/** Where an element is. The selectors are alternatives, with the best one first. */
export interface Locator {
  selectors: Selector[];
  frame?: number[];
}

export type DeviceType = 'mouse' | 'pen' | 'touch';
export type ButtonName = 'primary' | 'auxiliary' | 'secondary' | 'back' | 'forward';

export interface ClickStep extends BaseStep, Locator {
  type: 'click' | 'doubleClick';
  /** From the element's top left corner, in CSS pixels. */
  offsetX: number;
  offsetY: number;
  deviceType?: DeviceType;
  button?: ButtonName;
  /** How long the button is held, in milliseconds. */
  duration?: number;
}

export interface HoverStep extends BaseStep, Locator {
  type: 'hover';
}

/** Gives a field, a `<select>` or editable content its whole value. */
export interface ChangeStep extends BaseStep, Locator {
  type: 'change';
  value: string;
}

/** Goes to whatever has the focus. A modifier stays held until its `keyUp`. */
export interface KeyStep extends BaseStep {
  type: 'keyDown' | 'keyUp';
  key: string;
}

/** Scrolls an element to a position, or the page if there are no selectors. */
export interface ScrollStep extends BaseStep {
  type: 'scroll';
  selectors?: Selector[];
  x?: number;
  y?: number;
}

export interface NavigateStep extends BaseStep {
  type: 'navigate';
  url: string;
}

/** A page cannot resize its window, so this passes with a note. */
export interface SetViewportStep extends BaseStep {
  type: 'setViewport';
  width: number;
  height: number;
  deviceScaleFactor: number;
  isMobile: boolean;
  hasTouch: boolean;
  isLandscape: boolean;
}

export interface WaitForElementStep extends BaseStep, Locator {
  type: 'waitForElement';
  operator?: '>=' | '==' | '<=';
  count?: number;
  /** `false` waits until the rest of the step is not so. */
  visible?: boolean;
  properties?: Record<string, unknown>;
  attributes?: Record<string, string>;
}

export interface WaitForExpressionStep extends BaseStep {
  type: 'waitForExpression';
  expression: string;
}

/** A page cannot do this, so it passes with a note. */
export interface NetworkConditionsStep extends BaseStep {
  type: 'emulateNetworkConditions';
  download: number;
  upload: number;
  latency: number;
}

/** A page cannot do this, so it passes with a note. */
export interface CloseStep extends BaseStep {
  type: 'close';
}

/** Other players skip a custom step. */
export interface CustomStep<Name extends string = string, Parameters = unknown> extends BaseStep {
  type: 'customStep';
  name: Name;
  parameters: Parameters;
}

export interface DragParameters {
  selectors: Selector[];
  /** Where the press is, from the element's top left corner. */
  offsetX: number;
  offsetY: number;
  /** The way of the pointer, as `[x, y, milliseconds]` from the press. The release is at the last point. */
  path: [x: number, y: number, time: number][];
  deviceType?: DeviceType;
  /** For HTML drag and drop: where it was dropped. */
  drop?: { selectors: Selector[]; offsetX: number; offsetY: number };
}

export type DragStep = CustomStep<'tweaklens.drag', DragParameters>;

/** Stands where a password or a card's details were typed. It holds no value. */
export type SecretStep = CustomStep<'tweaklens.secret', { selectors: Selector[]; kind: 'password' | 'card' }>;

/** Chooses several options of a `<select multiple>`, by value. */
export type ChooseStep = CustomStep<'tweaklens.choose', { selectors: Selector[]; values: string[] }>;

/** Goes back (negative) or forward in the tab's history. */
export type HistoryStep = CustomStep<'tweaklens.history', { delta: number }>;

/** Sets tweaks, by path. */
export type TweaksStep = CustomStep<
  'tweaklens.tweaks',
  { values: Record<string, string | number | boolean> }
>;

/** The viewport as a screen check expects it. What is clear in it is not compared. */
export interface ScreenPicture {
  /** In Base64. */
  png: string;
  /** Its pixels in one CSS pixel. */
  scale: number;
  /** Whether something in the page had the focus, and may show a ring. */
  hasFocus: boolean;
}

export interface SnapshotParameters {
  /** The picture is kept in IndexedDB under this. */
  id: string;
  name?: string;
  /** The percentage of the pixels that may differ. */
  tolerance?: number;
  /** In a file only. */
  picture?: ScreenPicture;
}

export type SnapshotStep = CustomStep<'tweaklens.snapshot', SnapshotParameters>;

export type OwnStep = DragStep | SecretStep | ChooseStep | HistoryStep | TweaksStep | SnapshotStep;

export type Step =
  | ClickStep
  | HoverStep
  | ChangeStep
  | KeyStep
  | ScrollStep
  | NavigateStep
  | SetViewportStep
  | WaitForElementStep
  | WaitForExpressionStep
  | NetworkConditionsStep
  | CloseStep
  | CustomStep;

/** A recording, as Chrome DevTools' Recorder reads and writes it. */
export interface Flow {
  title: string;
  /** How long each step may wait, in milliseconds. The default is 5,000. */
  timeout?: number;
  /** The attribute that the recorder took for test ids. */
  selectorAttribute?: string;
  steps: Step[];
}

export interface StepResult {
  ok: boolean;
  /** Why the step failed. */
  reason?: string;
  /** What a step that passed did differently, such as a viewport that was left as it is. */
  note?: string;
}

export interface ReplayResult {
  ok: boolean;
  /** One for each step that was played. A failed one is the last. */
  steps: StepResult[];
}

/** Whether a step is this custom step of ours. */
export function isOwnStep<Name extends OwnStep['name']>(
  step: Step,
  name: Name,
): step is Extract<OwnStep, { name: Name }> {
  return step.type === 'customStep' && step.name === name;
}
