// Checks the types and compiles the source into dist/, file for file.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { bin, root } from './project.js';

rmSync(join(root, 'dist'), { recursive: true, force: true });
const { status } = spawnSync(process.execPath, [bin('typescript', 'tsc')], { cwd: root, stdio: 'inherit' });
process.exit(status ?? 1);
