import { addLine, type Line, log } from '../../page/log/log.js';
import { snapshot } from '../../page/log/snapshot.js';
import { pickedElement } from '../../page/picked.js';
import { watches } from './watch.js';

type Compiled = (picked: unknown, watched: object) => Promise<unknown>;

const AsyncFunction = (async () => undefined).constructor as new (...parts: string[]) => Compiled;

/** The result is boxed, so that a promise is shown as one unless it is awaited. */
function compile(code: string): Compiled {
  try {
    return new AsyncFunction('$0', '$watch', `return [(${code.replace(/;\s*$/, '')}\n)]`);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const statements = new AsyncFunction('$0', '$watch', code);
    return async (...scope) => [await statements(...scope)];
  }
}

async function evaluate(code: string): Promise<unknown[]> {
  let compiled: Compiled;
  try {
    compiled = compile(code);
  } catch (error) {
    return error instanceof SyntaxError
      ? [error]
      : ["This page's Content Security Policy forbids evaluating text. Allow 'unsafe-eval' in development."];
  }
  const watched = {};
  for (const [name, { read }] of watches())
    Object.defineProperty(watched, name, { get: read, enumerable: true });
  try {
    return ['%o', ...((await compiled(pickedElement(), watched)) as [unknown])];
  } catch (error) {
    return ['Threw', error];
  }
}

/** Runs code, and shows it and its result in a new line, or in the line that it is a new version of. */
export async function runCode(code: string, line: Line = addLine('notice', 'prompt', ['…'])): Promise<void> {
  line.code = code;
  line.version = ++log().version;
  const result = await evaluate(code);
  // A later version may have been started, and may even have finished.
  if (line.code === code) [line.args, line.were] = [result, snapshot(result, 200)];
  line.version = ++log().version;
}

const TOKEN =
  /(["'`])(?:\\.|(?!\1).)*\1|[\w$]*[a-z_$][\w$]*|((?:(?<=^|[-+*/%=(,:[<>?&|]\s*)-)?\d*\.?\d+)(?![\w$])/gi;

/** Code, split so that each odd item is a decimal number. Those in strings and names are not. */
export function splitAtNumbers(code: string): string[] {
  const parts: string[] = [];
  let from = 0;
  for (const { 2: number, index } of code.matchAll(TOKEN)) {
    if (!number) continue;
    parts.push(code.slice(from, index), number);
    from = index + number.length;
  }
  return [...parts, code.slice(from)];
}

/** The code with one of its numbers moved by some units of its last digit. */
export function nudge(code: string, at: number, steps: number): string {
  const parts = splitAtNumbers(code);
  const decimals = parts[at]?.split('.')[1]?.length ?? 0;
  const number = (Number(parts[at]) + steps / 10 ** decimals).toFixed(decimals);
  // `5--1` would not parse.
  parts[at] = number.startsWith('-') && parts[at - 1]?.endsWith('-') ? ` ${number}` : number;
  return parts.join('');
}
