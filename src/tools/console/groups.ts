import type { Line } from '../../page/log/log.js';

export const isGroup = ({ method }: Line): boolean => method === 'group' || method === 'groupCollapsed';

/** Which groups of the log are folded. */
export class Groups {
  private readonly toggled = new WeakSet<Line>();

  isOpen(line: Line): boolean {
    return (line.method === 'group') !== this.toggled.has(line);
  }

  toggle(line: Line): void {
    if (!this.toggled.delete(line)) this.toggled.add(line);
  }

  /** Without the lines of folded groups. A group that the app never ends does not hide the prompt's answers. */
  unfolded(lines: readonly Line[]): Line[] {
    let deepest = Infinity;
    return lines.filter((line) => {
      if (line.depth > deepest) return line.code !== undefined;
      deepest = isGroup(line) && !this.isOpen(line) ? line.depth : Infinity;
      return true;
    });
  }
}
