import type { Setup } from '../../../base/setup.js';
import type { PluginOptions } from '../../options.js';
import { describeProject } from '../../transform/inject.js';
import { ownFileFrom } from './app-folder.js';
import { withDropIns, withEntries, withMarks, withStripping } from './bundlers.js';
import { networkHosts, serveInsideNext } from './dev-server.js';
import { keepDeclarations, withFlagsFile } from './flags.js';
import { enterEarlyRequests } from './early-requests.js';
import type { NextConfig } from './next-config.js';

/** Adds Tweaklens to a config, and leaves the one given as it is. */
export function extendConfig(given: NextConfig, root: string, options: PluginOptions): NextConfig {
  // Only a function is told the phase. NODE_ENV will not do: `next start` keeps the one that it is given.
  const isServing = !!process.env.__NEXT_DEV_SERVER;
  const mode = isServing ? 'development' : 'production';
  if (options.flagDeclarations && (isServing || /^(build|typegen)$/.test(process.argv[2] ?? '')))
    keepDeclarations({ root, mode }, options.flagDeclarations, isServing);
  const config = withFlagsFile(given, { root, mode });
  if (!(options.enabled ?? isServing)) return forProduction(config, root, options);
  const setup = describeProject(root, mode, isServing, options);
  const marked = options.sourceMarks === false ? config : withMarks(config, root);
  return (isServing ? forDevelopment : forStaging)(
    options.replace ? withDropIns(marked, root) : marked,
    root,
    setup,
  );
}

function forDevelopment(config: NextConfig, root: string, setup: Setup): NextConfig {
  serveInsideNext(config, root, setup);
  enterEarlyRequests();
  // Next.js keeps its hot reload from a phone that opens the app by an address which is not listed.
  const allowedDevOrigins = [...(config.allowedDevOrigins ?? []), ...networkHosts()];
  return withStart({ ...config, allowedDevOrigins }, root, 'dev-page', setup);
}

function forStaging(config: NextConfig, root: string, setup: Setup): NextConfig {
  return afterBuild(withStart(withEntries(config, root, 'live'), root, 'staging-page', setup), () =>
    console.warn(
      'tweaklens: enabled is true, so this production build includes the overlay. Do not ship it to users.',
    ),
  );
}

function forProduction(config: NextConfig, root: string, { report }: PluginOptions): NextConfig {
  const stripped = withStripping(withEntries(config, root, 'inert'));
  return report
    ? afterBuild(stripped, async () => console.log((await import('./report.js')).reportOn(root)))
    : stripped;
}

/** Has every page run a module of src/entries/next first: before any other that could declare a tweak. */
function withStart(config: NextConfig, root: string, name: string, setup: Setup): NextConfig {
  return {
    ...config,
    env: { ...config.env, TWEAKLENS_SETUP: JSON.stringify(setup) },
    instrumentationClientInject: [
      ownFileFrom(root, `src/entries/next/${name}`),
      ...(config.instrumentationClientInject ?? []),
    ],
  };
}

/** The config is also read by each worker and by `next start`. This runs once, and only in a build. */
function afterBuild(config: NextConfig, run: () => unknown): NextConfig {
  const runAfterProductionCompile = async (build: object): Promise<void> => {
    await config.compiler?.runAfterProductionCompile?.(build);
    await run();
  };
  return { ...config, compiler: { ...config.compiler, runAfterProductionCompile } };
}
