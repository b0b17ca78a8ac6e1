import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { UnpluginOptions } from 'unplugin';
import { messageOf } from '../../../base/errors.js';
import { sameData } from '../../../base/same-data.js';
import { REGISTRY } from '../../../core/flags/registry.js';
import type { JsonObject } from '../../../core/share/read-json.js';
import { EVENTS } from '../../../link/protocol.js';
import type { PluginOptions } from '../../options.js';
import { shapeOf } from './declarations.js';
import { declareFlags, flagsFiles, readFlags, valuesCode } from './flags-file.js';

const ID = /^virtual:tweaklens\/flags$/;
const RESOLVED = '\0tweaklens-flags';
/** Vite's watcher drops a change that comes within 50 ms of another, as when an editor empties a file to write it. */
const SETTLE_MS = 60;

/** The plugin behind `virtual:tweaklens/flags`. `build` is filled in by the time that a hook runs. */
export function flagsConfig(build: { root: string; mode: string }, options: PluginOptions): UnpluginOptions {
  const candidates = (): string[] => flagsFiles(build);
  const read = (): JsonObject => readFlags(build);
  const generate = (config: JsonObject): void =>
    declareFlags(config, resolve(build.root, options.flagDeclarations ?? ''));
  /** Set under a dev server, where a bad save must not take the page down. */
  let lastGood: JsonObject | undefined;
  let isServing = false;

  return {
    name: 'tweaklens:flags',
    enforce: 'pre',
    buildStart: () => void (options.flagDeclarations && generate(read())),
    resolveId: { filter: { id: ID }, handler: (id) => (ID.test(id) ? RESOLVED : undefined) },
    load: {
      filter: { id: /tweaklens-flags$/ },
      handler() {
        const values = valuesCode(isServing ? (lastGood ??= read()) : read());
        if (isServing) return hotModule(values);
        for (const file of candidates().filter(existsSync)) this.addWatchFile(file);
        return `export default ${values};`;
      },
    },
    vite: {
      configureServer(server) {
        isServing = true;
        let problem: string | undefined;
        server.ws.on(EVENTS.hello, (_, client) => problem && client.send(EVENTS.warning, problem));
        const update = (): void => {
          problem = undefined;
          try {
            const before = lastGood;
            lastGood = read();
            // Its values are defaults there, so rewriting it for each would reload the page for nothing.
            if (options.flagDeclarations && !sameData(shapeOf(before), shapeOf(lastGood))) generate(lastGood);
            const module = server.moduleGraph.getModuleById(RESOLVED);
            if (module) void server.reloadModule(module);
          } catch (error) {
            const message = `${messageOf(error)} The last good values stay.`;
            server.config.logger.warn(message);
            problem = message.replace('tweaklens: ', '');
            server.ws.send(EVENTS.warning, problem);
          }
        };
        server.watcher.on('all', (_event, file) => {
          if (candidates().includes(resolve(file))) setTimeout(update, SETTLE_MS).unref();
        });
      },
    },
  };
}

/** The app holds on to the first object, so a new version of the module refills that one. */
function hotModule(values: string): string {
  return `const config = import.meta.hot?.data.config ?? Object.create(null);
for (const key of Object.keys(config)) delete config[key];
Object.assign(config, ${values});
export default config;
if (import.meta.hot) {
  import.meta.hot.data.config = config;
  import.meta.hot.accept();
  globalThis[Symbol.for('tweaklens.${REGISTRY}')]?.changes.emit();
}`;
}
