// Random use of the store, held against a plain model. Each page load runs a new copy of the library.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { root } from '../../../scripts/project.js';

const [{ text }] = buildSync({
  entryPoints: [`${root}/src/entries/tweaklens/index.ts`],
  ...{ bundle: true, write: false, globalName: 'library' },
}).outputFiles;
const evaluate = new Function('globalThis', 'window', 'document', `${text}; return library;`);

function loadPage(stored) {
  const localStorage = Object.setPrototypeOf(stored, {
    getItem: (key) => stored[key] ?? null,
    setItem: (key, value) => (stored[key] = value),
    removeItem: (key) => Reflect.deleteProperty(stored, key),
  });
  return evaluate({}, { localStorage, addEventListener() {} }, { querySelector: () => null });
}

const PATHS = ['G/A', 'G/B', 'C', 'Pad/Top'];
const MAX = 6;

/** The rules of the manual, with no listeners, caches or queues. */
class Model {
  edits = new Map();
  defaults = new Map();
  /** Rules that listeners keep: once `path` is above `limit`, `target` is set to it. */
  guards = [];

  value = (path) => Math.min(this.edits.get(path) ?? this.defaults.get(path), MAX);

  declare(path, start) {
    this.defaults.set(path, start);
    if (this.edits.get(path) === start) this.edits.delete(path);
  }

  set(path, given) {
    const value = this.defaults.has(path) ? Math.min(given, MAX) : given;
    if (value === this.defaults.get(path)) this.edits.delete(path);
    else this.edits.set(path, value);
  }

  runGuards() {
    for (const { path, limit } of this.guards) if (this.value(path) > limit) this.set(path, limit);
  }
}

/** The library, and what each of its listeners last heard. */
class Page {
  handles = new Map();
  heard = new Map();

  constructor(stored) {
    Object.assign(this, loadPage(stored));
    this.box = this.defineTemplate({ parts: { top: { kind: 'int', default: 0, max: MAX } } });
    this.tweakStore.subscribe(({ path, value, previous }) => {
      const heard = this.heard.get(path);
      heard.chain.push(heard.store === previous);
      heard.store = value;
    });
  }

  declare(path, start) {
    const calls = JSON.stringify([...this.heard]);
    const handle =
      path === 'Pad/Top' ? this.box('Pad', { top: start }) : this.tweak.int(path, start, { max: MAX });
    assert.equal(JSON.stringify([...this.heard]), calls, 'declaring notified');
    if (this.handles.has(path)) return assert.equal(handle, this.handles.get(path));
    const heard = { store: plain(handle.value), chain: [] };
    this.handles.set(path, handle);
    this.heard.set(path, heard);
    handle.subscribe((value) => (heard.handle = plain(value)));
    this.subscribeAll([handle, handle], (value) => (heard.all = plain(value)));
  }

  set(path, value) {
    this.handles.get(path).set(path === 'Pad/Top' ? { top: value } : value);
  }

  guard({ path, limit, by }) {
    const [handle, heard] = [this.handles.get(path), this.heard.get(path)];
    const name = `guard ${Object.keys(heard).length}`;
    const listener = (value) => {
      if (plain(handle.value) > limit) this.set(path, limit);
      heard[name] = plain(value);
    };
    if (by === 'handle') handle.subscribe(listener);
    else if (by === 'all') this.subscribeAll([handle], listener);
    else {
      this.tweakStore.subscribe((change) => change.path === path && listener(change.value));
      if (plain(handle.value) > limit) this.set(path, limit);
    }
  }
}

const plain = (value) => value.top ?? value;

const path = fc.constantFrom(...PATHS);
const number = fc.nat(MAX + 2);
const step = (name, fields = {}) => fc.record({ name: fc.constant(name), ...fields });
const steps = fc.array(
  fc.oneof(
    { weight: 4, arbitrary: step('declare', { path, value: fc.nat(MAX) }) },
    { weight: 3, arbitrary: step('set', { path, value: number }) },
    step('guard', { path, limit: fc.nat(MAX), by: fc.constantFrom('handle', 'all', 'store') }),
    step('reset', { path }),
    step('resetGroup', { group: fc.constantFrom('', 'G', 'Pad') }),
    step('batch', { values: fc.dictionary(path, number) }),
    step('reload'),
  ),
  { maxLength: 40, size: 'max' },
);

async function run(list) {
  const [stored, model] = [{}, new Model()];
  let page = new Page(stored);
  /** Defaults that took an edit over. Going back to one is how the store tells a prop, which has its own tests. */
  const takenOver = new Set();
  const act = {
    declare({ path, value }) {
      if (takenOver.has(`${path} ${value}`) && model.defaults.get(path) !== value) return;
      if (model.edits.get(path) === value) takenOver.add(`${path} ${value}`);
      model.declare(path, value);
      page.declare(path, value);
    },
    set: ({ path, value }) => [model, page].forEach((side) => side.set(path, value)),
    guard(guard) {
      if (model.guards.some(({ path }) => path === guard.path)) return;
      model.guards.push(guard);
      page.guard(guard);
    },
    reset({ path }) {
      model.edits.delete(path);
      page.handles.get(path).reset();
    },
    resetGroup({ group }) {
      for (const path of PATHS) if (!group || path.startsWith(`${group}/`)) model.edits.delete(path);
      page.tweakStore.reset(group);
    },
    batch({ values }) {
      for (const [path, value] of Object.entries(values)) model.set(path, value);
      page.tweakStore.apply(values);
    },
    reload() {
      [model.defaults, model.guards, page] = [new Map(), [], new Page(stored)];
      takenOver.clear();
    },
  };
  for (const next of list) {
    if (next.path && next.name !== 'declare' && !model.defaults.has(next.path)) continue;
    act[next.name](next);
    model.runGuards();
    await new Promise(setImmediate);
    for (const [path, { chain, ...heard }] of page.heard) {
      assert.equal(plain(page.handles.get(path).value), model.value(path), path);
      for (const [who, value] of Object.entries(heard))
        assert.equal(value, model.value(path), `${path}: ${who}`);
      assert.ok(chain.every(Boolean), `${path}: an event’s previous is not the value before it`);
    }
    const saved = Object.entries(stored).map(([key, value]) => [key.split(':edit:')[1], Number(value)]);
    assert.deepEqual(new Map(saved), model.edits);
  }
}

it('values, events and storage follow a plain model through any use', () =>
  fc.assert(fc.asyncProperty(steps, run), { seed: 13, numRuns: 300 }));
