import { existsSync, watchFile } from 'node:fs';
import { resolve } from 'node:path';
import { messageOf } from '../../../base/errors.js';
import { pageWide } from '../../../base/page-wide.js';
import { ownFile } from '../../own-files.js';
import { declareFlags, flagsFiles, type FlagsPlace, readFlags } from '../../transform/flags/flags-file.js';
import { ownFileFrom } from './app-folder.js';
import { withTurbopack, withWebpack } from './bundlers.js';
import type { NextConfig } from './next-config.js';

const ID = 'virtual:tweaklens/flags';
const LOADER = 'src/node/hosts/flags-loader';

/** Gives an app that has a flags file its `virtual:tweaklens/flags`. */
export function withFlagsFile(config: NextConfig, place: FlagsPlace): NextConfig {
  if (!flagsFiles(place).some(existsSync)) return config;
  const [file, path] = [ownFile(LOADER), /node[\\/]hosts[\\/]flags-loader\.js$/];
  const use = { loader: file, options: { ...place } };
  const turbopack = withTurbopack(config, {
    resolveAlias: { [ID]: ownFileFrom(place.root, LOADER) },
    rules: { 'flags-loader.js': { condition: { path }, loaders: [use] } },
  });
  return withWebpack(turbopack, ({ module, plugins }, { webpack }) => {
    // webpack takes `virtual:` for a URL scheme before any alias sees it.
    plugins?.push(new webpack.NormalModuleReplacementPlugin(new RegExp(`^${ID}$`), file));
    module?.rules?.push({ test: path, enforce: 'pre', ...use });
  });
}

/** Writes the typed declarations now and, under the dev server, whenever the flags file changes. */
export function keepDeclarations(place: FlagsPlace, name: string, isServing: boolean): void {
  const write = (): void => declareFlags(readFlags(place), resolve(place.root, name));
  const rewrite = (): void => {
    try {
      write();
    } catch (error) {
      console.warn(messageOf(error));
    }
  };
  write();
  if (!isServing) return;
  pageWide(`next.flags.${place.root}`, () =>
    flagsFiles(place).map((file) => watchFile(file, { persistent: false, interval: 300 }, rewrite)),
  );
}
