import assert from 'node:assert/strict';
import { join } from 'node:path';
import { it } from 'node:test';
import ts from 'typescript';
import { root } from '../../../../scripts/project.js';

const PROGRAM = `
  import { button, buttonGroup, folder, LevaInputs, monitor, useControls, useCreateStore } from './src/entries/leva/production.js';
  type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  const is = <Expected,>() => <Actual,>(_value: Actual, _proof: Same<Actual, Expected>) => {};
  const values = useControls({
    speed: 1, on: true, tint: '#fff', at: [1, 2, 3], to: { x: 0, y: 1, label: 'To' }, rgb: { r: 1, g: 2, b: 3 },
    span: { value: [1, 2], min: 0, max: 3 }, size: { value: 2, render: (get) => get('on') }, text: { value: '#000', type: LevaInputs.STRING },
    mode: { options: ['a', 'b'] as const }, level: { value: 1, options: { Low: 1, High: 4 } }, photo: { image: undefined },
    maybe: { value: 1, optional: true }, quiet: { value: 1, onChange: (value) => value.toFixed() },
    loud: { value: 1, onChange: (value, path, { initial }) => [value, path, initial], transient: false },
    Light: folder({ power: 1, Deep: folder({ angle: { value: 0 } }) }, { collapsed: true }),
    go: button((get) => get('speed')), more: buttonGroup({ one: () => {} }), fps: monitor(() => 60, { graph: true }),
  });
  is<{
    speed: number; on: boolean; tint: string; at: [number, number, number]; to: { x: number; y: number };
    rgb: { r: number; g: number; b: number }; span: [number, number]; size: number; text: string; mode: 'a' | 'b'; level: number;
    photo: string | undefined; maybe: number | undefined; loud: number; power: number; angle: number;
  }>()(values, true);
  const [own, set, get] = useControls('Scene', () => ({ a: 1, b: { value: 'x', onChange() {} } }), { collapsed: true }, [1]);
  is<{ a: number }>()(own, true);
  is<string>()(get('b'), true);
  set({ b: 'y' });
  // @ts-expect-error: not a number
  set({ a: 'y' });
  is<{ a: number }>()(useControls('Scene', { a: 1 }, { store: useCreateStore() }, []), true);
  is<number>()(useControls({ a: 1 }, [own]).a, true);
  const [{ count }, reset] = useControls(() => ({ count: 1, Reset: button(() => { reset({ count: 1 }); }) }));
  is<number>()(count, true);`;

it('a program for leva gets its values typed', () => {
  const file = join(root, 'program.ts');
  const options = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2023,
    types: [],
    skipLibCheck: true,
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (join(name) === file ? PROGRAM : readFile(name));
  const program = ts.createProgram([file], options, host);
  const faults = program.getSemanticDiagnostics(program.getSourceFile(file));
  assert.deepEqual(
    faults.map(
      ({ start, messageText }) =>
        `${PROGRAM.slice(start, start + 30)}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    ),
    [],
  );
});
