import { counted } from '../../base/counted.js';
import { attempt } from '../../base/errors.js';
import { isOwnStep, type Selector, type Step } from './flow.js';

const LONGEST = 120;

const LITERAL = `(?:"([^"]*)"|'([^']*)')`;
const ROW_TEXT = String.raw`\[\.//text\(\)\[normalize-space\(\)=${LITERAL}\]\]`;
const OWN_TEXT = String.raw`\[normalize-space\(\)=${LITERAL}\]`;
const BY_TEXT = new RegExp(String.raw`^xpath///(?:[\w-]+${ROW_TEXT}/(?:\*/)*)?([\w-]+)(?:${OWN_TEXT})?$`);

/** The words in an XPath of the kind that `byText` records: the element's own, and those of its row. */
function wordsOfXpath(selector: string): string | undefined {
  const [, row1, row2, tag, own1, own2] = BY_TEXT.exec(selector) ?? [];
  const [row, own] = [row1 ?? row2, own1 ?? own2];
  return row ? `${own ?? tag} (${row})` : own;
}

/** What a person would call the element: its name or text if a selector has that, else the best selector. */
function elementName(selectors: readonly Selector[] = []): string {
  const all = selectors.map((selector) => [selector].flat().at(-1) ?? '');
  const names = all.map((part) => /^(?:aria|text)\/(.*?)(?:\[role="[^"]*"\])?$/s.exec(part)?.[1]);
  const name = [...names, ...all.map(wordsOfXpath)].find(Boolean);
  return name ?? all[0]?.replace(/^(pierce|aria)\//, '') ?? 'the page';
}

function pathOf(url: string): string {
  const parsed = attempt(() => new URL(url));
  return parsed ? parsed.href.slice(parsed.origin.length) : url;
}

function describeCustom(step: Step & { name: string }): [string, string] {
  if (isOwnStep(step, 'tweaklens.drag')) return ['Drag', elementName(step.parameters.selectors)];
  if (isOwnStep(step, 'tweaklens.secret'))
    return [step.parameters.kind === 'card' ? 'Card' : 'Password', elementName(step.parameters.selectors)];
  if (isOwnStep(step, 'tweaklens.choose'))
    return ['Choose', `${step.parameters.values.join(', ')} in ${elementName(step.parameters.selectors)}`];
  if (isOwnStep(step, 'tweaklens.history')) return ['Go', step.parameters.delta < 0 ? 'back' : 'forward'];
  if (isOwnStep(step, 'tweaklens.tweaks'))
    return ['Apply', counted(Object.keys(step.parameters.values).length, 'edit')];
  if (isOwnStep(step, 'tweaklens.snapshot')) return ['Check', step.parameters.name || 'the screen'];
  return ['Custom', step.name];
}

function describe(step: Step): [string, string] {
  switch (step.type) {
    case 'click':
      if (step.button === 'secondary') return ['Right-click', elementName(step.selectors)];
      return [step.deviceType === 'touch' ? 'Tap' : 'Click', elementName(step.selectors)];
    case 'doubleClick':
      return ['Double-click', elementName(step.selectors)];
    case 'hover':
      return ['Hover', elementName(step.selectors)];
    case 'change':
      return ['Enter', `“${step.value.slice(0, LONGEST / 2)}” in ${elementName(step.selectors)}`];
    case 'keyDown':
    case 'keyUp':
      return [step.type === 'keyDown' ? 'Press' : 'Release', step.key === ' ' ? 'Space' : step.key];
    case 'scroll':
      return [
        'Scroll',
        `${elementName(step.selectors)} to ${Math.round(step.x ?? 0)}, ${Math.round(step.y ?? 0)}`,
      ];
    case 'navigate':
      return ['Open', pathOf(step.url)];
    case 'setViewport':
      return ['Viewport', `${step.width} × ${step.height}`];
    case 'waitForElement':
      return ['Wait for', elementName(step.selectors) + (step.visible === false ? ' to go' : '')];
    case 'waitForExpression':
      return ['Wait until', step.expression];
    case 'emulateNetworkConditions':
      return ['Network', `${step.latency} ms of latency`];
    case 'close':
      return ['Close', 'the tab'];
    case 'customStep':
      return describeCustom(step);
  }
}

/** A step in a few words, such as `['Click', 'Buy now']`. */
export function describeStep(step: Step): [verb: string, what: string] {
  const [verb, what] = describe(step);
  return [verb, what.length > LONGEST ? `${what.slice(0, LONGEST)}…` : what];
}
