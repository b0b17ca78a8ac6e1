import type { LoaderContext } from 'webpack';
import { addMarks } from '../transform/marks/add-marks.js';

/** The loader that marks a file's elements, under webpack, Rspack and Turbopack. */
export default function marksLoader(this: LoaderContext<{ root: string }>, code: string, map?: string): void {
  const [done, file] = [this.async(), this.resourcePath];
  void addMarks(code, file, this.getOptions().root).then((text) => {
    if (!text) return done(null, code, map);
    done(null, text.toString(), this.sourceMap === false ? undefined : text.mapTo(file));
  }, done);
}
