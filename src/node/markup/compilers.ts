import { createRequire } from 'node:module';
import { join } from 'node:path';
import { installedPackage } from '../packages.js';

/**
 * A framework's compiler, as the app has it installed.
 * @param folders Where to look from.
 * @param through Packages that bring it along, where the app does not depend on it by name.
 */
export function compilerOf<Compiler>(id: string, folders: string[], through: string[] = []): Compiler {
  const carriers = through.flatMap((name) => folders.flatMap((from) => installedPackage(name, from) ?? []));
  for (const folder of [...folders, ...carriers]) {
    const require = createRequire(join(folder, 'package.json'));
    let file: string;
    try {
      file = require.resolve(id);
    } catch {
      continue;
    }
    return require(file) as Compiler;
  }
  throw new Error(`${id} is not installed in the app`);
}
