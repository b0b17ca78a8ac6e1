import { existsSync } from 'node:fs';
import type { EnvironmentModuleNode, ViteDevServer } from 'vite';
import type { Hints } from '../../source/project.js';
import { pageModulesOf } from './module-graph.js';

const isCssFile = (file: string): boolean =>
  /\.(p?css|postcss|s[ac]ss|less)$/i.test(file) && existsSync(file);

/** The stylesheets in Vite's module graph. */
export function servedStylesheets(server: ViteDevServer): Required<Hints> {
  const moduleGraph = pageModulesOf(server);
  const withoutQuery = (address: string): string => address.replace(/[?#].*/, '');
  /** A `<style>` that Vite made carries its module's id, and a link has its URL. */
  const moduleOf = (sheet: string): EnvironmentModuleNode | undefined => {
    const { base } = server.config;
    const url = sheet.startsWith(base) && decodeURI(withoutQuery(sheet)).replace(base, '/');
    return (
      moduleGraph.getModuleById(sheet) ??
      [...moduleGraph.urlToModuleMap].find(([known]) => withoutQuery(known) === url)?.[1]
    );
  };
  return {
    served: () => [...moduleGraph.fileToModulesMap.keys()].filter(isCssFile),
    behind(sheet) {
      const { file, importedModules = [] } = moduleOf(sheet) ?? {};
      if (!file || !existsSync(file)) return undefined;
      const parts = [...importedModules].flatMap((part) => (part.file !== file && part.file) || []);
      return { file, parts: [...new Set(parts)].filter(isCssFile) };
    },
  };
}
