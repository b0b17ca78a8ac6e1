import { dirname, relative } from 'node:path';
import type { LoaderContext } from 'webpack';
import { messageOf } from '../../../base/errors.js';
import { MENTION, toPosix } from '../../own-files.js';
import { strip } from '../../transform/strip/strip.js';
import { ownFileFrom } from './app-folder.js';

type Context = LoaderContext<object>;

/** The loader that compiles a file's calls away, under Turbopack and webpack. */
export default function stripLoader(this: Context, code: string, map?: string): void {
  const { resourcePath: file, rootContext } = this;
  const name = toPosix(relative(rootContext, file));
  try {
    const constants = ownFileFrom(dirname(file), 'src/core/constant');
    const isRead = MENTION.test(code) || !name.includes('node_modules/');
    const { text, dependencies = [] } = isRead ? strip(code, file, constants) : {};
    for (const other of dependencies) this.addDependency(other);
    if (text?.hasChanged()) {
      code = text.toString();
      map = { ...text.generateMap({ source: file, hires: 'boundary' }), sourcesContent: [''] } as never;
    }
  } catch (error) {
    const loss = 'Its paths, hints and action bodies stay in the build.';
    this.emitWarning(
      new Error(
        `tweaklens: ${name} is left as it is, as it could not be read (${messageOf(error)}). ${loss}`,
      ),
    );
  }
  this.callback(null, code, map);
}
