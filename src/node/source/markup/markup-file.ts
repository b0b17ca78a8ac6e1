import { extname } from 'node:path';
import type { NodePath } from '@babel/traverse';
import { messageOf } from '../../../base/errors.js';
import type { MarkupReader } from '../../markup/read-markup.js';
import type { Span, Tag } from '../../markup/tag.js';
import { manifestOf, packageFolderOf } from '../../packages.js';
import { childAt } from '../../transform/children.js';
import { scriptsIn } from '../../transform/component-scripts.js';
import { isMarkup } from '../../transform/file-types.js';
import { endOf, parseModules, startOf } from '../../transform/parse.js';
import type { AppFiles } from '../app-files.js';
import { type Cause, Skip } from '../skip.js';

/** A file that holds tags, or the constants that they use. */
export class MarkupFile {
  /** `jsx` for any script. */
  readonly language: string;
  readonly tags: Tag[];
  private parsed: NodePath | undefined;

  constructor(
    readonly app: AppFiles,
    readonly path: string,
    readonly text: string,
    private readonly read: MarkupReader,
  ) {
    const extension = extname(path).slice(1);
    this.language = isMarkup(extension) ? extension : 'jsx';
    try {
      this.tags = read(text);
    } catch (error) {
      throw new Skip(
        'its file has a syntax error',
        ` (${app.nameOf(path)}): ${messageOf(error).split('\n')[0]}`,
      );
    }
  }

  /** Whose JSX it is. React's and Preact's take a number for pixels, and Solid's has the names of HTML and CSS. */
  get dialect(): string {
    if (this.language !== 'jsx') return this.language;
    const named = /(?:from\s*["']|@jsxImportSource\s+)(react|solid-js|vue)\b/.exec(this.text)?.[1];
    const { dependencies, devDependencies, peerDependencies } =
      manifestOf(packageFolderOf(this.path) ?? '') ?? {};
    const used = [dependencies, devDependencies, peerDependencies].flatMap((list) => Object.keys(list ?? {}));
    return named ?? ['react', 'solid-js', 'vue'].find((name) => used.includes(name)) ?? 'react';
  }

  /** Its script, or all the scripts of a component as one. */
  get program(): NodePath {
    const scripts = scriptsIn(this.text, this.language === 'jsx' ? 'js' : this.language);
    return (this.parsed ??= this.parse(
      scripts.reduce((code, span) => code.padEnd(span.start) + this.slice(span), ''),
      this.language === 'jsx' ? this.path : `${this.path}.ts`,
    ));
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /** The syntax of an expression in the markup. Nothing for what only the framework can read, such as `a in list`. */
  expressionAt(span: Span): NodePath | undefined {
    try {
      if (this.language !== 'jsx') {
        const program = this.parse(`${'('.padEnd(span.start)}${this.slice(span)}\n)`, `${this.path}.tsx`);
        return childAt(program, 'body.0.expression');
      }
      let found: NodePath | undefined;
      this.program.traverse({
        enter(path) {
          const [start, end] = [startOf(path.node), endOf(path.node)];
          if (start === span.start && end === span.end) found ??= path;
          if (found || start > span.start || end < span.end) path.skip();
        },
      });
      return found;
    } catch {
      return undefined;
    }
  }

  skip(cause: Cause, offset: number, rest = ''): Skip {
    return new Skip(cause, rest).at(this.app.placeAt(this.path, this.text, offset));
  }

  /** Throws unless a new text parses, and has the same tags. */
  verify(after: string): void {
    const outline = (tags: Tag[]): string => tags.map(({ name }) => name).join();
    const tags = this.read(after);
    const repeats = (list: Tag[]): number =>
      list.filter(({ attributes }) => new Set(attributes.map(({ name }) => name)).size < attributes.length)
        .length;
    if (outline(tags) !== outline(this.tags) || repeats(tags) > repeats(this.tags))
      throw new Error('the edit would change the tags around it');
  }

  private parse(code: string, name: string): NodePath {
    const [source] = parseModules(code, name);
    if (!source) throw new Error(`${name} has no script`);
    return source.program;
  }
}
