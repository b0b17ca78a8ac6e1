import { existsSync } from 'node:fs';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import { Server as SecureServer } from 'node:tls';
import type { Compiler } from 'webpack';
import type { PluginOptions } from '../../options.js';
import { ownFile } from '../../own-files.js';
import { addressesOf } from '../../server/addresses.js';
import { OwnServer } from '../../server/own-server.js';
import { openProject } from '../../source/project.js';
import { describeProject } from '../../transform/inject.js';
import { sourcePosition } from './source-position.js';

interface Middleware {
  name?: string;
  middleware?(request: IncomingMessage, response: ServerResponse, next: () => void): unknown;
}

/** What we use of webpack-dev-server, and of Rspack's, which has the same options. */
interface BundlerServer {
  server: Server;
}
type SetupMiddlewares = (middlewares: Middleware[], server: BundlerServer) => Middleware[];

/** The prebuilt page gets its lazy parts from our server. Where another serves the output from disk, they have to be in that. */
function pageModule({ options: { devServer } }: Compiler): string {
  const prebuilt = ownFile('src/entries/webpack/prebuilt-page');
  const isOnDisk = devServer && devServer.devMiddleware?.writeToDisk;
  return !isOnDisk && existsSync(prebuilt) ? prebuilt : ownFile('src/entries/webpack/dev-page');
}

/** All that the plugin does under the dev server of webpack or Rspack. */
export class WebpackHost {
  /** Set once a dev server has taken up the compiler, which is before it compiles. */
  isServing = false;

  constructor(
    private readonly options: PluginOptions,
    private readonly isLive: () => boolean,
  ) {}

  attach(compiler: Compiler): void {
    const { devServer, target } = compiler.options;
    // Of several configurations, the command starts a server for each that has `devServer`.
    if (devServer === false || (!devServer && /node|worker|electron-main/.test(String(target)))) return;
    const theirs = devServer?.setupMiddlewares as SetupMiddlewares | undefined;
    const setupMiddlewares: SetupMiddlewares = (given, server) => {
      const middlewares = theirs ? theirs(given, server) : given;
      if (!this.isLive()) return middlewares;
      const ours = this.serve(compiler, server);
      // After the check of the Host header, and before a proxy or a fallback page can answer.
      const at = middlewares.findIndex(({ name }) => name === 'host-header-check') + 1;
      const middleware: Middleware['middleware'] = (request, response, next) =>
        ours.take(request, response) || next();
      return middlewares.toSpliced(at, 0, { name: 'tweaklens', middleware });
    };
    compiler.options.devServer = { ...devServer, setupMiddlewares };
  }

  private serve(compiler: Compiler, { server }: BundlerServer): OwnServer {
    this.isServing = true;
    const { context: root, options } = compiler;
    // Released versions keep this bundler's edits under the package's name alone.
    const setup = describeProject(root, options.mode ?? 'production', false, this.options);
    let scripts: string[] = [];
    const ours = new OwnServer(openProject(root), setup, {
      home: /^\/(?!\/)/.test(String(options.output.publicPath)) ? String(options.output.publicPath) : '/',
      addresses: () => addressesOf(server.address(), server instanceof SecureServer),
      locate: (frame) => sourcePosition(compiler, scripts, frame),
      warn: console.warn,
    });
    server.once('listening', () => console.log(ours.invitation ?? ''));
    ours.takeSocketsOf(server);
    compiler.hooks.watchClose.tap('tweaklens', () => ours.close());
    compiler.hooks.done.tap('tweaklens', ({ compilation }) => {
      scripts = Object.keys(compilation.assets).filter((name) => /(?<!hot-update)\.m?js$/.test(name));
      ours.warnOfConflicts();
    });

    const code = `import { startPage } from ${JSON.stringify(pageModule(compiler))};
      if (typeof document !== 'undefined') startPage(${JSON.stringify(setup)}, __webpack_require__);`;
    // With no name, it runs first in every entry.
    const entry = `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`;
    new compiler.webpack.EntryPlugin(root, entry, { name: undefined }).apply(compiler);
    return ours;
  }
}
