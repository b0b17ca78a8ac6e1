import type { Compiler, Configuration } from 'webpack';

export interface WebpackContext {
  webpack: Compiler['webpack'];
}

/** What we use of a Next.js config. The package does not depend on Next.js, even for types. */
export interface NextConfig {
  allowedDevOrigins?: string[];
  basePath?: string;
  compiler?: { runAfterProductionCompile?(build: object): Promise<void> };
  distDir?: string;
  env?: Record<string, string | undefined>;
  instrumentationClientInject?: string[];
  serverExternalPackages?: string[];
  transpilePackages?: string[];
  turbopack?: { resolveAlias?: object; rules?: Record<string, unknown> };
  webpack?: ((config: Configuration, context: WebpackContext) => Configuration) | null;
}
