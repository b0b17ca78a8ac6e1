import { relative } from 'node:path';
import type MagicString from 'magic-string';
import type { UnpluginOptions } from 'unplugin';
import type { ResolvedConfig, ViteDevServer } from 'vite';
import type { Setup } from '../../../base/setup.js';
import { HOT_KEY, ROUTE } from '../../../link/protocol.js';
import type { PluginOptions } from '../../options.js';
import { ownFile, toPosix, TWINS } from '../../own-files.js';
import { DevServer } from '../../server/dev-server.js';
import { openProject } from '../../source/project.js';
import { SOURCE_FILE } from '../../transform/file-types.js';
import { describeProject, injectInto, mountingCode, SETUP } from '../../transform/inject.js';
import { literalPaths } from '../../transform/literal-paths.js';
import { servedStylesheets } from './served-stylesheets.js';
import { sourcePosition } from './source-position.js';

const CLIENT = 'virtual:tweaklens/client';
const REMOTE = 'virtual:tweaklens/remote';

const quoted = (name: string): string => JSON.stringify(ownFile(name));

/** All that the plugin does under the Vite dev server. */
export class ViteHost {
  private config: ResolvedConfig | undefined;
  /** Not the module graph, which also has every file that Tailwind looks through. */
  private readonly served = new Set<string>();
  private server: ViteDevServer | undefined;
  private ours: DevServer | undefined;

  constructor(
    private readonly options: PluginOptions,
    private readonly isLive: () => boolean,
  ) {}

  /** Vitest runs a dev server too, with no page for an overlay. */
  get isServing(): boolean {
    return this.config?.command === 'serve' && this.isLive();
  }

  private get hasPage(): boolean {
    return this.isServing && !this.config?.plugins.some(({ name }) => name.startsWith('vitest'));
  }

  /** Has a module load the client first, which has to be there before any tweak is. */
  instrument(code: string, id: string): MagicString | undefined {
    // What Vite has bundled ahead is ours, or a library that the app's own modules come before.
    if (!this.hasPage || !this.config || id.startsWith(toPosix(this.config.cacheDir))) return undefined;
    this.ours?.warnOfConflicts();
    return injectInto(code, id, `import '${CLIENT}'`);
  }

  plugins(): UnpluginOptions[] {
    return [
      {
        name: 'tweaklens:dev',
        enforce: 'pre',
        vite: {
          apply: 'serve',
          // Vite's scan does not see what we inject, and would reload the page when it first meets it.
          config: ({ optimizeDeps }) => ({
            optimizeDeps: {
              include: Object.keys(TWINS).filter((name) => !optimizeDeps?.exclude?.includes(name)),
            },
          }),
          configResolved: (config) => {
            this.config = config;
          },
          configureServer: (server) => void (this.hasPage && this.serve(server)),
          resolveId: (id) => (id === CLIENT || id === REMOTE ? `\0${id}` : undefined),
          load: (id, options) =>
            Object.hasOwn(this.modules, id) ? (options?.ssr ? '' : this.modules[id]?.()) : undefined,
          transform: (_code, id) => void this.served.add(id.replace(/\?.*/, '')),
        },
      },
      {
        name: 'tweaklens:hot',
        enforce: 'post',
        vite: {
          apply: 'serve',
          transform: (code, id, options) =>
            this.hasPage && !options?.ssr ? this.append(code, id) : undefined,
        },
      },
    ];
  }

  private get setup(): Setup {
    const { root = '', mode = '' } = this.config ?? {};
    return { ...describeProject(root, mode, true, this.options), networkUrl: this.networkUrl };
  }

  private get networkUrl(): string | undefined {
    return this.server?.resolvedUrls?.network[0];
  }

  private urlOf(id: string): string {
    return `${this.config?.base ?? '/'}@id/__x00__${id}`;
  }

  private readonly modules: Record<string, () => string> = {
    [`\0${CLIENT}`]: () => {
      const offer = `async () => (await import(${quoted('components/remote/device')})).offerDevice(import.meta.hot)`;
      const connect = `${SETUP}.dev = connect(import.meta.hot, overlay, ${offer});`;
      return `import { connect } from ${quoted('src/link/client')};${mountingCode(this.setup, connect)}`;
    },
    [`\0${REMOTE}`]: () =>
      `import { showRemotePage } from ${quoted('components/remote/tl-remote-page')};` +
      `showRemotePage(import.meta.hot, ${SETUP} = ${JSON.stringify(this.setup)});`,
  };

  /** Only adds to the end, so every position, and with that the source map, stays as it is. */
  private append(code: string, id: string): { code: string; map: null } | undefined {
    const { root = '' } = this.config ?? {};
    const [file = '', query] = id.split('?');
    // Every framework loads Vite's client, also one that serves the HTML itself.
    if (file.endsWith('/vite/dist/client/client.mjs')) {
      return {
        code: `${code}\nif (typeof document !== 'undefined' && !location.pathname.startsWith('${ROUTE}')) import(/* @vite-ignore */ String(${JSON.stringify(this.urlOf(CLIENT))}));`,
        map: null,
      };
    }
    if (
      !SOURCE_FILE.test(id) ||
      id.includes('/node_modules/') ||
      id.startsWith('\0') ||
      /\b(raw|url|style)\b/.test(query ?? '')
    )
      return undefined;
    const url = `/${toPosix(relative(root, id))}`;
    const paths = literalPaths(code);
    return {
      code: `${code}\n;globalThis[Symbol.for('${HOT_KEY}')]?.(${JSON.stringify(url)}, ${JSON.stringify(paths)});`,
      map: null,
    };
  }

  private serve(server: ViteDevServer): void {
    this.server = server;
    const { root, base, logger } = server.config;
    const sheets = servedStylesheets(server);
    const ours = (this.ours = new DevServer(
      openProject(root, { ...sheets, served: () => [...this.served, ...sheets.served()] }),
      {
        socket: server.ws,
        home: base,
        remoteScript: this.urlOf(REMOTE),
        addresses: () => server.resolvedUrls ?? undefined,
        locate: (frame) => sourcePosition(server, frame),
        warn: (message) => logger.warn(message),
      },
    ));
    server.middlewares.use(ROUTE, (request, response) => void ours.answer(request, response));
    // After Vite has printed its own addresses.
    server.httpServer?.once('listening', () =>
      setTimeout(() => logger.info(ours.invitation ?? ''), 100).unref(),
    );
  }
}
