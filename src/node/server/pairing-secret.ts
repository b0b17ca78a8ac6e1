import { createHash, randomBytes } from 'node:crypto';
import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { pageWide } from '../../base/page-wide.js';

export const PAIRING_SECONDS = 7 * 24 * 60 * 60;

/**
 * A project's secret. It is kept for a week, so that devices stay paired when the dev server restarts, and outside
 * the project, whose files the server gives to anyone.
 */
export function pairingSecret(root: string): string {
  const name = createHash('sha256').update(root).digest('hex').slice(0, 16);
  const file = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'tweaklens', name);
  try {
    const kept = readFileSync(file, 'utf8');
    if (/^[\w-]{22}$/.test(kept) && Date.now() - statSync(file).mtimeMs < PAIRING_SECONDS * 1000) return kept;
  } catch {
    // There is none yet.
  }
  const fresh = randomBytes(16).toString('base64url');
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    writeFileSync(file, fresh, { mode: 0o600 });
    return fresh;
  } catch {
    // With nowhere to keep it, it lasts as long as the process.
    return pageWide(`pairing.${name}`, () => fresh);
  }
}
