import type { LoaderContext } from 'webpack';
import { addMarks } from '../transform/marks/add-marks.js';

/** The loader that marks a file's elements, under webpack, Rspack and Turbopack. */
export default function marksLoader(this: LoaderContext<{ root: string }>, code: string, map?: string): void {
  const [done, file] = [this.async(), this.resourcePath];
  void addMarks(code, file, this.getOptions().root).then((text) => {
    if (!text) return done(null, code, map);
    const ours = this.sourceMap === false ? undefined : text.generateMap({ hires: 'boundary' });
    done(null, text.toString(), ours && { ...ours, file, sources: [file], sourcesContent: [code] });
  }, done);
}
