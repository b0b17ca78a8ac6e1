import type { EnvironmentModuleGraph, ViteDevServer } from 'vite';

/** The modules that Vite serves to pages. Vite 5 has no environments, and its one graph has the members that we read. */
export function pageModulesOf(server: Partial<ViteDevServer>): EnvironmentModuleGraph {
  return server.environments?.client.moduleGraph ?? (server.moduleGraph as unknown as EnvironmentModuleGraph);
}
