// A flow as a test for @playwright/test. Whatever comes from the flow is written by `data`, and never in a comment.
import { type Flow, isOwnStep, type Selector, type Step } from '../flow.js';
import { HELPERS } from './playwright-helpers.js';

const BUTTONS = { primary: undefined, auxiliary: 'middle', secondary: 'right' } as const;
/** Playwright's keyboard is a US one. */
const FOREIGN_KEY = /^[^ -~]$/u;
const ARIA = /^aria\/(.*?)(?:\[role="([^"]*)"\])?$/s;

/** JSON as source code. What would break a line, or turn its text around in an editor, is escaped. */
const data = (value: unknown): string =>
  JSON.stringify(value).replace(
    /[\u2028-\u202E\u2066-\u2069]/g,
    (letter) => `\\u${letter.charCodeAt(0).toString(16)}`,
  );

/** The arguments of a call. Options that hold nothing are left out. */
function args(...all: unknown[]): string {
  const written = all.map(data);
  return (written.at(-1) === '{}' ? written.slice(0, -1) : written).join(', ');
}

function locatorCall(part: string): string {
  const [, name, role] = ARIA.exec(part) ?? [];
  if (role) return `.getByRole(${args(role, name ? { name, exact: true } : {})})`;
  if (name !== undefined) return `.getByLabel(${args(name, { exact: true })})`;
  if (part.startsWith('text/')) return `.getByText(${data(part.slice(5))})`;
  if (part.startsWith('xpath/')) return `.locator(${data(`xpath=${part.slice(6)}`)})`;
  // Playwright's CSS enters open shadow roots by itself.
  return `.locator(${data(part.replace(/^pierce\//, ''))})`;
}

/** Playwright finds a name only with its role, and Chrome records none. */
const isBareName = (part: string): boolean => part.startsWith('aria/') && !ARIA.exec(part)?.[2];

class TestWriter {
  readonly used = new Set<keyof typeof HELPERS>();
  private readonly secrets = { password: 0, card: 0 };

  constructor(private readonly editPrefix: string) {}

  write(step: Step): string {
    const call = this.call(step);
    if (!call) return '// A step that Playwright has no counterpart for is left out.';
    const navigates = step.assertedEvents?.length && step.type !== 'navigate' && !call.startsWith('page.go');
    return `await ${navigates ? this.helper('navigates', 'page', `() => ${call}`) : call};`;
  }

  private helper(name: keyof typeof HELPERS, ...written: string[]): string {
    this.used.add(name);
    return `${name}(${written.join(', ')})`;
  }

  private frame({ frame = [] }: Step): string {
    return `page${frame.map((index) => `.locator("iframe, frame").nth(${data(index)}).contentFrame()`).join('')}`;
  }

  private all(step: Step, selectors: Selector[]): string {
    const lists = selectors.map((selector) => [selector].flat());
    const parts = lists.find((list) => !list.some(isBareName)) ?? lists[0] ?? [];
    const [only = ''] = parts;
    const found = this.frame(step) + parts.map(locatorCall).join('');
    return parts.length === 1 && isBareName(only)
      ? `${found}.or(${this.frame(step)}.getByText(${args(only.slice(5), { exact: true })}))`
      : found;
  }

  private one(step: Step, selectors: Selector[]): string {
    return `${this.all(step, selectors)}.first()`;
  }

  private call(step: Step): string | undefined {
    const { timeout } = step;
    switch (step.type) {
      case 'click':
      case 'doubleClick': {
        const { button = 'primary', offsetX: x, offsetY: y, duration: delay } = step;
        if (button === 'back' || button === 'forward')
          return button === 'back' ? 'page.goBack()' : 'page.goForward()';
        const options = args({ position: { x, y }, button: BUTTONS[button], delay, timeout });
        return `${this.one(step, step.selectors)}.${step.type === 'click' ? 'click' : 'dblclick'}(${options})`;
      }
      case 'hover':
        return `${this.one(step, step.selectors)}.hover(${args({ timeout })})`;
      case 'change':
        return this.helper('change', this.one(step, step.selectors), data(step.value));
      case 'keyDown':
        return `page.keyboard.${FOREIGN_KEY.test(step.key) ? 'insertText' : 'down'}(${data(step.key)})`;
      case 'keyUp':
        return FOREIGN_KEY.test(step.key) ? undefined : `page.keyboard.up(${data(step.key)})`;
      case 'scroll': {
        const to = data({ left: step.x ?? 0, top: step.y ?? 0, behavior: 'instant' });
        return step.selectors
          ? `${this.one(step, step.selectors)}.evaluate((element) => element.scrollTo(${to}))`
          : `${this.frame(step)}.locator(":root").evaluate(() => scrollTo(${to}))`;
      }
      case 'navigate':
        return `page.goto(${data(step.url)})`;
      case 'setViewport':
        return `page.setViewportSize(${data({ width: Math.round(step.width), height: Math.round(step.height) })})`;
      case 'waitForElement': {
        const { operator, count, visible, properties, attributes } = step;
        const wanted = args({ operator, count, visible, properties, attributes }, { timeout });
        return this.helper('waitFor', this.all(step, step.selectors), wanted);
      }
      case 'waitForExpression': {
        const read = `${this.frame(step)}.locator(":root").evaluate((_, code) => (0, eval)(code), ${data(step.expression)})`;
        return step.frame?.length
          ? `expect.poll(() => ${read}, ${data({ timeout })}).toBeTruthy()`
          : `page.waitForFunction(${data(step.expression)}${timeout ? `, null, ${data({ timeout })}` : ''})`;
      }
      case 'close':
        return 'page.close()';
      default:
        return this.ownCall(step);
    }
  }

  private ownCall(step: Step): string | undefined {
    if (isOwnStep(step, 'tweaklens.drag')) {
      const { selectors, offsetX: x, offsetY: y, path, drop } = step.parameters;
      const from = this.one(step, selectors);
      if (!drop)
        return this.helper(
          'drag',
          from,
          args(
            { x, y },
            path.map((point) => point.slice(0, 2)),
          ),
        );
      const places = { sourcePosition: { x, y }, targetPosition: { x: drop.offsetX, y: drop.offsetY } };
      return `${from}.dragTo(${this.one(step, drop.selectors)}, ${data(places)})`;
    }
    if (isOwnStep(step, 'tweaklens.secret')) {
      const { selectors, kind } = step.parameters;
      const count = ++this.secrets[kind];
      const name = `FLOW_${kind.toUpperCase()}${count > 1 ? `_${count}` : ''}`;
      return this.helper('change', this.one(step, selectors), this.helper('secret', data(name)));
    }
    if (isOwnStep(step, 'tweaklens.choose'))
      return `${this.one(step, step.parameters.selectors)}.selectOption(${data(step.parameters.values)})`;
    if (isOwnStep(step, 'tweaklens.history')) {
      const { delta } = step.parameters;
      if (Math.abs(delta) === 1) return delta < 0 ? 'page.goBack()' : 'page.goForward()';
      return `page.evaluate(() => history.go(${data(delta)}))`;
    }
    if (isOwnStep(step, 'tweaklens.tweaks')) {
      const entries = Object.entries(step.parameters.values).map(([path, value]) => [
        this.editPrefix + path,
        value,
      ]);
      return this.helper('applyEdits', 'page', data(entries));
    }
    if (!isOwnStep(step, 'tweaklens.snapshot')) return undefined;
    const { tolerance } = step.parameters;
    return `expect(page).toHaveScreenshot(${args({ maxDiffPixelRatio: tolerance && tolerance / 100 })})`;
  }
}

/** @param editPrefix What the app's stored edits start with. */
export function writePlaywrightTest(flow: Flow, editPrefix: string): string {
  const writer = new TestWriter(editPrefix);
  const lines = flow.steps.map((step) => writer.write(step));
  if (flow.timeout) lines.unshift(`page.setDefaultTimeout(${data(flow.timeout)});`);
  const body = lines.map((line) => `  ${line}\n`).join('');
  return `${[
    'import { expect, test } from "@playwright/test";',
    `test(${data(flow.title)}, async ({ page }) => {\n${body}});`,
    ...Array.from(writer.used, (name) => HELPERS[name]),
  ].join('\n\n')}\n`;
}
