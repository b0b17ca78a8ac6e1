import { BASIC, publishApp } from '../support/app.js';
import { eventually } from '../support/browser.js';

const IN_PAGE = `import * as roles from './test/support/roles.js';
  Object.assign(window, roles, { failures: [] });
  addEventListener('error', ({ message }) => failures.push(message));
  addEventListener('unhandledrejection', ({ reason }) => failures.push(String(reason)));`;

let apps = 0;

/** Works a page through one of the drivers, with a real mouse and real keys, finding things by role. */
export class User {
  constructor(driver) {
    this.driver = driver;
  }

  /** Runs a function in the page. */
  async run(work, ...args) {
    const call = `(${work})(...${JSON.stringify(args)})`;
    return JSON.parse(await this.driver.evaluate(`(async () => JSON.stringify(await ${call} ?? null))()`));
  }

  /** Each app has a name of its own, and so its own saved data. Returns its URL. */
  async open({ script = BASIC, head = '', ...app } = {}) {
    const name = `<meta name="tweaklens-app" content="app-${++apps}">`;
    const url = await publishApp({ ...app, head: name + head, script: IN_PAGE + script });
    await this.goto(url);
    return url;
  }

  async goto(url) {
    await this.driver.goto(url);
    await eventually(() => this.run(() => !!window.failures));
    await this.painted();
  }

  painted() {
    return this.run(
      () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
    );
  }

  /** A point in an element, once that is there and holds still. */
  async find(role, name, across = 0.5) {
    let box;
    const look = async (...wanted) => {
      const [element] = window.allByRole(...wanted);
      element?.scrollIntoView({ block: 'nearest' });
      const before = JSON.stringify(element?.getBoundingClientRect());
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      const now = element?.getBoundingClientRect();
      return element?.isConnected && JSON.stringify(now) === before && now;
    };
    const found = async () => {
      box = await this.run(look, role, name);
      return box ? name : `no ${role}`;
    };
    await eventually(found, name);
    return { x: Math.round(box.x + box.width * across), y: Math.round(box.y + box.height / 2) };
  }

  async drag(from, ...stops) {
    await this.driver.move(from);
    await this.driver.press();
    for (const stop of stops) await this.driver.move(stop);
    await this.driver.release();
    await this.painted();
  }

  async click(role, name, across) {
    await this.drag(await this.find(role, name, across));
  }

  /** Presses keys such as `a`, `Enter` or `Alt+Shift+K`, one after the other. */
  async press(...chords) {
    for (const keys of chords.map((chord) => chord.split('+'))) {
      for (const key of keys) await this.driver.keyDown(key);
      for (const key of keys.reverse()) await this.driver.keyUp(key);
    }
    await this.painted();
  }

  /** Waits for text in the overlay. */
  sees(pattern) {
    return eventually(
      () => this.run(() => window.all('tl-overlay').map(window.textOf).join()),
      pattern,
      10_000,
    );
  }

  changes() {
    return this.run(() => window.tweakStore.changes());
  }
}
