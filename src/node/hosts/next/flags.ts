import { existsSync, watchFile } from 'node:fs';
import { resolve } from 'node:path';
import { messageOf } from '../../../base/errors.js';
import { pageWide } from '../../../base/page-wide.js';
import { declareFlags, flagsFiles, type FlagsPlace, readFlags } from '../../transform/flags/flags-file.js';
import { FLAGS_ID, FLAGS_LOADER, flagsRedirect, flagsRule } from '../webpack/resolving.js';
import { ownFileFrom } from './app-folder.js';
import { withTurbopack, withWebpack } from './bundlers.js';
import type { NextConfig } from './next-config.js';

/** Gives an app that has a flags file its `virtual:tweaklens/flags`. */
export function withFlagsFile(config: NextConfig, place: FlagsPlace): NextConfig {
  if (!flagsFiles(place).some(existsSync)) return config;
  const rule = flagsRule(place);
  const { test: path, loader, options } = rule;
  const turbopack = withTurbopack(config, {
    resolveAlias: { [FLAGS_ID]: ownFileFrom(place.root, FLAGS_LOADER) },
    rules: { 'flags-loader.js': { condition: { path }, loaders: [{ loader, options }] } },
  });
  return withWebpack(turbopack, ({ module, plugins }, { webpack }) => {
    plugins?.push(flagsRedirect(webpack));
    module?.rules?.push(rule);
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
