import { existsSync } from 'node:fs';
import type { LoaderContext } from 'webpack';
import { flagsFiles, type FlagsPlace, readFlags, valuesCode } from '../transform/flags/flags-file.js';

/** Makes `virtual:tweaklens/flags`. A loader needs a file to replace, so that name is an alias of this one. */
export default function flagsLoader(this: LoaderContext<FlagsPlace>): string {
  const place = this.getOptions();
  for (const file of flagsFiles(place).filter(existsSync)) this.addDependency(file);
  return `export default ${valuesCode(readFlags(place))};`;
}
