// The color codes of terminals, which loggers that also run in Node write.

// eslint-disable-next-line no-control-regex -- Each code starts with the escape character.
const CODE = /\x1b\[([\d;]*)([A-Za-z])/g;

/** Black, red, green, yellow, blue, magenta, cyan and white, in tones that read on a dark and on a light ground. */
const COLORS = ['#767676', '#e5484d', '#2f9e44', '#b8860b', '#3b82f6', '#c94fd6', '#0e9aa7', '#8d8d8d'];

/** A code sets a property, or with no value, ends it. */
const EFFECTS: Record<number, [property: string, value?: string]> = {
  1: ['font-weight', 'bold'],
  2: ['font-weight', '300'],
  3: ['font-style', 'italic'],
  4: ['text-decoration', 'underline'],
  9: ['text-decoration', 'line-through'],
  22: ['font-weight'],
  23: ['font-style'],
  24: ['text-decoration'],
  29: ['text-decoration'],
  39: ['color'],
  49: ['background-color'],
};

function numberedColor(number: number): string | undefined {
  if (number < 16) return COLORS[number % 8];
  const level = (step: number): number => (step % 6 ? 55 + 40 * (step % 6) : 0);
  const channels = [36, 6, 1].map((size) =>
    number < 232 ? level(Math.floor((number - 16) / size)) : 8 + 10 * (number - 232),
  );
  return `rgb(${channels.join()})`;
}

function apply(codes: number[], styles: Map<string, string | undefined>): void {
  for (let code = codes.shift(); code !== undefined; code = codes.shift()) {
    const [tens, unit] = [Math.floor(code / 10), code % 10];
    const painted = { 3: 'color', 9: 'color', 4: 'background-color', 10: 'background-color' }[tens];
    const effect = EFFECTS[code];
    if (!code) styles.clear();
    else if (effect) styles.set(effect[0], effect[1]);
    else if (painted && unit < 8) styles.set(painted, COLORS[unit]);
    else if (painted)
      styles.set(
        painted,
        codes.shift() === 5 ? numberedColor(codes.shift() ?? 0) : `rgb(${codes.splice(0, 3).join()})`,
      );
  }
}

/** Returns a function that cuts text at its codes. A style lasts from one call to the next. */
export function ansiReader(): (text: string) => { text: string; css: string }[] {
  const styles = new Map<string, string | undefined>();
  const styled = (text: string) => ({
    text,
    css: [...styles].map(([property, value]) => (value ? `${property}:${value};` : '')).join(''),
  });
  return (text) => {
    const parts = [];
    let from = 0;
    for (const { 0: whole, 1: codes = '', 2: command, index } of text.matchAll(CODE)) {
      parts.push(styled(text.slice(from, index)));
      if (command === 'm') apply(codes.split(';').map(Number), styles);
      from = index + whole.length;
    }
    return [...parts, styled(text.slice(from))].filter((part) => part.text);
  };
}
