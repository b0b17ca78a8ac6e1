// Runs in the page. A program is a list of steps, and its trace is all that an app could observe of them.
import { Color } from 'three';

const copy = (value) =>
  JSON.parse(
    JSON.stringify(
      { value },
      (_key, one) => {
        if (typeof one === 'function') return 'function';
        if (typeof one === 'number' && !Number.isFinite(one)) return String(one);
        return one instanceof Object && one.isColor ? [one.r, one.g, one.b] : one;
      },
      0,
    ).replace(/\d\.\d{12,}(e-\d+)?/g, (long) => Number(long).toPrecision(11)),
  ).value;

function makeTarget(log) {
  let radians = 0.5;
  const three = Object.assign(new Color(0.25, 0.5, 1), { toJSON: undefined });
  return {
    ...{ count: 3, ratio: 0.25, far: Infinity, on: true, text: 'hello', pick: 'b', none: null },
    ...{ int: 0xff8800, css: '#AbC', rgb: 'rgb(1, 20, 255)', list: [0.1, 0.5, 1], bytes: [0, 128, 255] },
    ...{ channels: { r: 1, g: 0.3, b: 0 }, three },
    get angle() {
      return radians * 2;
    },
    set angle(value) {
      log('setter', value);
      radians = value / 2;
    },
    go() {},
  };
}

export const PLAIN = ['count', 'ratio', 'far', 'on', 'text', 'pick', 'angle', 'go'];
export const COLORS = ['int', 'css', 'rgb', 'list', 'bytes', 'channels', 'three'];

export async function trace(GUI, steps) {
  const lines = [];
  const log = (...parts) => lines.push(copy(parts));
  const targets = [makeTarget(log), makeTarget(log)];
  const [guis, controllers, saves] = [[new GUI()], [], []];
  const idOf = (item) => (guis.includes(item) ? `gui ${guis.indexOf(item)}` : controllers.indexOf(item));
  const live = (list) => list.filter((item) => !item.isGone);
  const pick = (list, at) => live(list)[at % live(list).length];
  const forget = (item) => [(item.isGone = true), ...(item.children ?? []).map(forget)];
  const listen = (item, method) =>
    item[method](function (given) {
      const { controller, object, ...change } = given?.controller ? given : { value: given };
      log(method, idOf(this), change, controller && idOf(controller), targets.indexOf(object));
    });
  const like = (value, { number, text, hex }, { property }) => {
    if (COLORS.includes(property)) return typeof value === 'number' ? Number.parseInt(hex.slice(1), 16) : hex;
    return { number, string: text, boolean: number > 0 }[typeof value] ?? value;
  };
  const holdsOwn = (controller) => Object(controller.getValue()) === controller.getValue();

  const onGui = {
    add: (gui, { on, key, more }) => controllers.push(gui.add(targets[on], key, ...more)),
    addColor: (gui, { on, key }) =>
      controllers.push(gui.addColor(targets[on], key, key === 'bytes' ? 255 : undefined)),
    addFolder: (gui, { text }) => guis.push(gui.addFolder(text)),
    another: (_gui, { text, flag }) => guis.push(new GUI({ title: text, closeFolders: flag })),
    listen: (gui, { method }) => listen(gui, method),
    onOpenClose: (gui) => gui.onOpenClose((changed) => log('onOpenClose', idOf(gui), idOf(changed))),
    title: (gui, { text }) => gui.title(text),
    open: (gui, { flag }) => gui.open(flag),
    show: (gui, { flag }) => gui.show(flag),
    reset: (gui, { flag }) => gui.reset(flag),
    save: (gui, { flag }) => log(saves[saves.push(gui.save(flag)) - 1]),
    load: (gui, { flag }) => saves.length && gui.load(saves.at(-1), flag),
    destroy: (gui) => gui !== guis[0] && (forget(gui), gui.destroy()),
  };
  const onController = {
    listen: (one, { method }) => listen(one, method),
    name: (one, { text }) => one.name(text),
    limit: (one, { which, number }) => one[which](which === 'decimals' ? 2 : number),
    toggle: (one, { which, flag }) => one[which](flag),
    setValue: (one, step) => holdsOwn(one) || one.setValue(like(one.getValue(), step, one)),
    load: (one, step) =>
      typeof one.getValue() === 'function' ||
      one.load(COLORS.includes(one.property) ? step.hex : like(one.getValue(), step, one)),
    assign: (one, step) => holdsOwn(one) || (one.object[one.property] = like(one.getValue(), step, one)),
    updateDisplay: (one) => one.updateDisplay(),
    reset: (one) => one.reset(),
    options(one, { choices }) {
      if (COLORS.includes(one.property)) return;
      const made = one.options(choices);
      if (made !== one) controllers.push((forget(one), made));
    },
    destroy: (one) => (forget(one), one.destroy()),
  };

  for (const step of steps) {
    try {
      if (step.to === 'pause')
        await new Promise((done) => (step.flag ? requestAnimationFrame(done) : done()));
      else if (step.to === 'gui') onGui[step.do](pick(guis, step.at), step);
      else if (live(controllers).length) onController[step.do](pick(controllers, step.at), step);
    } catch (error) {
      log('threw', error.message);
    }
  }
  await new Promise((done) => setTimeout(done));
  log(targets);
  for (const gui of live(guis)) {
    const lists = [gui.children, gui.controllersRecursive(), gui.foldersRecursive()];
    log(gui._title, gui._closed, gui._hidden, idOf(gui.root), ...lists.map((list) => list.map(idOf)));
  }
  for (const one of live(controllers))
    log(
      one.constructor.name.replace(/^_|\$?\d$/, ''),
      one._name,
      one._disabled,
      one._hidden,
      one.initialValue,
      idOf(one.parent),
    );
  for (const gui of live(guis)) if (!gui.parent) gui.destroy();
  return lines;
}
