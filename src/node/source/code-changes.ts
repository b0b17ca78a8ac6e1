import type { NodePath } from '@babel/traverse';
import { codeOf, inner, sourceAround } from '../transform/parse.js';
import type { TweakOptions } from '../../core/types.js';
import { fieldsOf, literalOf } from '../transform/static-value.js';
import type { AppFiles } from './app-files.js';
import type { Change, Edit } from './change.js';
import { choiceAt } from './choices.js';
import type { CodeSearch } from './code-search.js';
import { follow, type Followed } from './constants.js';
import { readOwnFile } from './project-files.js';
import { type Computed, requireConsent, Skip } from './skip.js';
import { defaultAt, type FileSite } from './call-sites.js';
import { codeFor, codeInPlaceOf, misfit } from './write-default.js';

/** What writing at one site takes. */
interface Plan {
  change: Change;
  computed?: Computed;
}

/** What would be wrong with a vector or a range once this save has written its parts. */
function wholeMisfit({ whole }: FileSite, { together }: Edit): string | undefined {
  const parts = whole?.parts.map((part) => together?.[part.path] ?? defaultAt(part));
  return parts?.every((part) => typeof part === 'number') ? whole?.kind.check?.(parts) : undefined;
}

function planAt(app: AppFiles, search: CodeSearch, site: FileSite, edit: Edit): Plan {
  const { path, value } = edit;
  const atCall = app.nameOf(site.file, site.call.line);
  const at = ` (${atCall})`;
  readOwnFile(app, site.file);
  if (!site.rules)
    throw new Skip(site.identity ? 'its control has no literal value' : 'it has no value of its own', at);
  const fault =
    misfit(
      { ...site.rules, options: { isEncoded: edit.isEncoded, ...site.rules.options } as TweakOptions },
      value,
    ) ?? wholeMisfit(site, edit);
  if (fault) throw new Skip('the value does not fit', `: ${fault}${at}`);

  const isOwn = (followed: Followed): boolean => !followed.isShared && !search.isReadElsewhere(followed);
  const placeOf = (node: NodePath | undefined) => {
    const { file, text } = sourceAround(node ?? site.call.call);
    const isInCall = !node || site.call.call.isAncestor(node);
    const where = isInCall ? atCall : app.nameOf(file, node.node.loc?.start.line);
    return { file, before: text, where, path, value };
  };
  const code = (old?: NodePath): string => {
    const written = codeFor(site, edit, old);
    if (written === undefined) throw new Skip('its option cannot be named there', at);
    return written;
  };
  const replacing = (node: NodePath): Change => ({
    ...placeOf(node),
    replacement: codeInPlaceOf(node, code(node)),
  });

  if (site.within && !site.within.every(isOwn))
    throw new Skip('its defaults are not a plain object literal', ` of its own${at}`);
  let given = site.given;
  const defaults = site.call.args[1];
  if (site.whole && defaults && !(given && isOwn(follow(defaults))))
    throw new Skip(
      'its defaults are not a plain object literal',
      ` or list${given ? ' of its own' : ''}${at}`,
    );
  if (site.key && !given) {
    const isLeftOut = !defaults || inner(defaults).isIdentifier({ name: 'undefined' });
    const object = isLeftOut ? undefined : follow(defaults, site.key);
    const fields = fieldsOf(object?.value);
    if (object && !(fields && isOwn(object)))
      throw new Skip('its defaults are not a plain object literal', `${fields ? ' of its own' : ''}${at}`);
    given = fields?.get(site.key);
    if (!given)
      return {
        change: {
          ...placeOf(object?.value),
          missing: site,
          code: code(),
          defaults: object?.value ?? defaults,
        },
      };
  }
  if (!given || given.isSpreadElement()) throw new Skip('no call site has this path', ` and a default${at}`);

  const followed = follow(given);
  const literal = literalOf(followed.value);
  const isLiteral = !!literal && (typeof literal.value !== 'object' || !!edit.isEncoded || !!site.form);
  const named = site.choices && choiceAt(site.choices, given);
  // A default that is one of the options, as they are written, is no computed one.
  if (named && (named.code === codeOf(inner(given)) || followed.value === inner(given)))
    return { change: replacing(inner(given)) };
  // A constant may stand where the name of an option is not known.
  const isName = site.choices?.some(
    ({ stored, literal: known }) => stored === value && (!known || Object(known.value) === known.value),
  );
  if (isLiteral && !isName && isOwn(followed)) return { change: replacing(followed.value) };
  const note = isLiteral ? 'a constant that other code may use' : undefined;
  return { change: replacing(inner(given)), computed: { code: codeOf(inner(given)), where: atCall, note } };
}

function sitesOf(app: AppFiles, search: CodeSearch, path: string): FileSite[] {
  const own = search.own(path);
  const sites = own.length ? own : [search.foreign(path) ?? []].flat();
  const other = sites.find(({ identity }) => identity !== sites[0]?.identity);
  if (other) throw new Skip('two controls have this label', ` (${app.nameOf(other.file, other.call.line)})`);
  if (sites.length) return sites;
  const broken = search.broken(path);
  if (broken) throw new Skip('its file has a syntax error', ` (${app.nameOf(broken.file)}: ${broken.fault})`);
  const whole = search.own(path.replace(/\/[^/]*$/, '')).find(({ call }) => call.name === 'template');
  if (whole)
    throw new Skip('its template’s parts cannot be read', ` (${app.nameOf(whole.file, whole.call.line)})`);
  throw new Skip('no call site has this path');
}

/** The changes that make an edit the default at each of its call sites. */
export function codeChanges(app: AppFiles, search: CodeSearch, edit: Edit): Change[] {
  const sites = sitesOf(app, search, edit.path);
  const served = sites.filter((site) => search.isServed(site));
  const running = served.length ? served : sites;
  const plans = running.map((site) => planAt(app, search, site, edit));
  const defaults = running.map(defaultAt);
  const [first] = plans;
  if (edit.seen !== undefined && !defaults.includes(undefined) && !defaults.includes(edit.seen))
    throw new Skip('its file has changed since the page loaded it', ` (${first?.change.where})`);
  requireConsent(
    plans.flatMap(({ computed }) => computed ?? []),
    edit.agreed,
  );

  // A page that has not been opened yet follows if it agrees, and is no reason to refuse.
  const followers = sites
    .filter((site) => !running.includes(site) && defaults.includes(defaultAt(site)))
    .flatMap((site) => {
      try {
        return planAt(app, search, site, edit);
      } catch (error) {
        if (error instanceof Skip) return [];
        throw error;
      }
    });
  return [...plans, ...followers.filter(({ computed }) => !computed)].map(({ change }) => change);
}
