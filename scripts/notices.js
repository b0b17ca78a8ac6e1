// The bundles in dist/ hold other people's code, and so the package has to carry their notices.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

function noticeOf(folder) {
  const read = (file) => readFileSync(join(folder, file), 'utf8');
  const { name, version, license, homepage } = JSON.parse(read('package.json'));
  const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
  const terms = file ? read(file).trim() : `The package has no license file. Its terms are at ${homepage}.`;
  return `${name} ${version} (${license})\n\n${terms}\n`;
}

/** The name and license of each package that one of these files belongs to. */
export function notices(files) {
  const folders = new Set(files.flatMap((file) => PACKAGE.exec(file) ?? []));
  return ['The bundles in this folder include these packages.\n', ...[...folders].sort().map(noticeOf)].join(
    `\n${'-'.repeat(80)}\n`,
  );
}
