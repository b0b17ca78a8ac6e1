// Each is a page script that defines `show(count)`: it declares that many numbers from 0 to 100 in steps of 1, in groups of
// 50, and puts their panel up. It gives `set(value)` for the first row, and `remove()`.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/project.js';

export const CONTENDERS = {
  Tweaklens: {
    script: `window.show = async (count) => {
      const handles = [];
      for (let at = 0; at < count; at++)
        handles.push(tweak.float('Group ' + Math.floor(at / 50) + '/Value ' + at, 50, { min: 0, max: 100, step: 1 }));
      const overlay = mountOverlay();
      await overlay.open('tweaks');
      return { set: handles[0].set, remove: () => (overlay.destroy(), handles.forEach((handle) => handle.dispose())) };
    };`,
  },
  'lil-gui': {
    script: `import GUI from 'lil-gui';
    window.show = (count) => {
      const [gui, values] = [new GUI(), {}];
      let folder, first;
      for (let at = 0; at < count; at++) {
        if (at % 50 === 0) folder = gui.addFolder('Group ' + at / 50);
        values['Value ' + at] = 50;
        const controller = folder.add(values, 'Value ' + at, 0, 100, 1);
        first ??= controller;
      }
      return { set: (value) => first.setValue(value), remove: () => gui.destroy() };
    };`,
  },
  Tweakpane: {
    script: `import { Pane } from 'tweakpane';
    window.show = (count) => {
      const [pane, values] = [new Pane(), {}];
      let folder, first;
      for (let at = 0; at < count; at++) {
        if (at % 50 === 0) folder = pane.addFolder({ title: 'Group ' + at / 50 });
        values['Value ' + at] = 50;
        const binding = folder.addBinding(values, 'Value ' + at, { min: 0, max: 100, step: 1 });
        first ??= binding;
      }
      return { set: (value) => ((values['Value 0'] = value), first.refresh()), remove: () => pane.dispose() };
    };`,
  },
  DialKit: {
    // Without any @import, so that it asks no other host for a font.
    head: `<style>${readFileSync(join(root, 'node_modules/dialkit/dist/vanilla/styles.css'), 'utf8').replace(/^@import.*$/gm, '')}</style>`,
    script: `import { createDialKit, createDialRoot } from 'dialkit/vanilla';
    window.show = (count) => {
      const config = {};
      for (let at = 0; at < count; at++) (config['group' + Math.floor(at / 50)] ??= {})['value' + at] = [50, 0, 100, 1];
      const [kit, root] = [createDialKit('Bench', config), createDialRoot({ defaultOpen: true })];
      return { set: (value) => kit.setValue('group0.value0', value), remove: () => (kit.destroy(), root.destroy()) };
    };`,
  },
};

// The same program, with one import changed.
CONTENDERS['drop-in'] = { script: CONTENDERS['lil-gui'].script.replace('lil-gui', 'tweaklens/lil-gui') };
