import { quote } from '../../../base/errors.js';
import type { VariablePlace } from '../../../link/protocol.js';
import type { AppFiles } from '../app-files.js';
import type { Change, Edit } from '../change.js';
import { readOwnFile } from '../project-files.js';
import { requireConsent, Skip } from '../skip.js';
import { cssValueFor, isComputed, says } from './css-values.js';
import { findVariable, lineOf } from './find-variable.js';
import { STYLE_FILE } from './parse-styles.js';
import { type SheetSite, styleFiles } from './sheets.js';

/** `#{$name}` in Sass, or `@name` in Less. */
const ONE_VARIABLE = /^(?:#\{\s*(?:[\w-]+\.)?(\$[\w-]+)\s*\}|(@[\w-]+))$/;
/** A preprocessor reads these as CSS does. Other text might be worked out as a formula. */
const PLAIN = /^(-?[\d.]+[a-z%]*|#[\da-f]+|(rgb|hsl|oklch|oklab)a?\([\d\s.,%/-]+\))$/i;

/** The declaration of the Sass or Less variable that a site is set to, if that site is its only use. */
function soleVariable(app: AppFiles, site: SheetSite, shown: unknown): SheetSite | undefined {
  const [, sass, less] = ONE_VARIABLE.exec(site.value) ?? [];
  const name = sass ?? less;
  // A package's variable may be used by an app that we do not see.
  if (!name || !app.isInApp(site.file)) return undefined;
  const word = new RegExp(
    `[${name[0]}]\\{?${name.slice(1).replace(/[-_]/g, '[-_]')}(?![\\w-])(\\s*:\\s*)?`,
    'g',
  );
  const mentions = app.own(STYLE_FILE).flatMap((file) => {
    const text = styleFiles.get(file)?.text ?? '';
    return [...text.matchAll(word)].map((match) => ({ file, text, match }));
  });
  const { file, text, match } = mentions.find((mention) => mention.match[1]) ?? {};
  if (mentions.length !== 2 || !file || !text || !match || !app.isInApp(file)) return undefined;
  const start = match.index + match[0].length;
  const [value = ''] = /^[^;!\r\n]*?(?=\s*(!default|[;\r\n]|\/[/*]|$))/.exec(text.slice(start)) ?? [];
  return says(value, shown) ? { ...site, file, text, value, start, end: start + value.length } : undefined;
}

/** The change that makes an edit of a CSS variable its value in the source. */
export function variableChanges(
  app: AppFiles,
  { path, value, seen, agreed }: Edit,
  place?: VariablePlace,
): Change[] {
  const found = findVariable(app, path, seen, place);
  const shown = place && 'values' in place ? place.values[place.index] : undefined;
  const code = cssValueFor(found, value, shown ?? '');
  if (code === undefined) throw new Skip('it is not one CSS value', `: ${quote(value)}`);
  const variable = PLAIN.test(code) ? soleVariable(app, found, shown ?? seen) : undefined;
  const site = variable ?? found;
  const { file, text: before, start, end } = site;
  const where = app.nameOf(file, lineOf(site));
  readOwnFile(app, file);
  if (isComputed(site)) requireConsent([{ code: site.value, where }], agreed);
  return [{ file, before, where, path, value, replacement: { start, end, code } }];
}
