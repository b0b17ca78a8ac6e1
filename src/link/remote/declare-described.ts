// The way back from describe-tweaks.ts: a declaration in this page's store, from data.
import { report } from '../../base/errors.js';
import { ActionTweak } from '../../core/action-tweak.js';
import { hooksOf } from '../../core/compound.js';
import { declare } from '../../core/declare.js';
import type { FlagDeclaration } from '../../core/flags/layers.js';
import { FlagTweak } from '../../core/flags/flag-tweak.js';
import { allKinds, compounds } from '../../core/kinds/all.js';
import { compoundOf, type Compound, type Kind } from '../../core/kinds/kind.js';
import { unknownKind } from '../../core/kinds/unknown.js';
import { monitor } from '../../core/monitor.js';
import { partPath } from '../../core/paths.js';
import { SingleTweak } from '../../core/single-tweak.js';
import { type TemplateDeclaration, TemplateTweak } from '../../core/template-tweak.js';
import type { TweakOptions } from '../../core/types.js';
import type { CellData, EntryData } from './messages.js';

/** What data cannot hold. */
interface Code {
  /** An action's body, or what a monitor reads. */
  run?(): unknown;
  /** Stands for the `when` of each tweak and part that has one. Without it they all show. */
  isShown?(path: string): boolean;
  /** A template's, but for its parts. */
  definition?: Omit<TemplateDeclaration['definition'], 'parts'>;
  /** These are laid over the described ones. */
  options?: object;
  Flag?: typeof FlagTweak;
}

const kindNamed = (name: string): Kind => (allKinds as Record<string, Kind>)[name] ?? unknownKind(name);

/** Reports what cannot be declared, and does not throw. */
export function declareDescribed(
  entry: EntryData,
  { run, isShown, definition, options: more, Flag }: Code,
): void {
  const { path } = entry;
  const revive = (described: CellData['options'], at: string): TweakOptions => ({
    ...described,
    when: described.when && isShown ? () => isShown(at) : undefined,
  });
  const options = { ...revive(('cell' in entry ? entry.cell : entry).options, path), ...more };
  try {
    if (entry.shape === 'action') declare('action', ActionTweak, path, { run, options });
    else if (entry.shape === 'monitor') monitor(path, () => run?.(), options);
    else if (entry.shape === 'template') {
      const parts = Object.fromEntries(
        entry.parts.map(([key, cell]) => [
          key,
          { ...revive(cell.options, partPath(path, key)), kind: cell.kind, default: cell.default },
        ]),
      );
      const compound = (compounds as Record<string, Compound>)[compoundOf({ options }) ?? ''];
      const declaration = {
        definition: { ...(compound ? hooksOf(compound) : definition), parts },
        defaults: {},
        options,
      };
      declare('template', TemplateTweak, path, declaration as TemplateDeclaration);
    } else {
      const { kind, default: fallback } = entry.cell;
      if (entry.shape === 'flag')
        declare('flag', Flag ?? FlagTweak, path, { path, kind, fallback, options } as FlagDeclaration);
      else declare('single', SingleTweak, path, { kind: kindNamed(kind), default: fallback, options });
    }
  } catch (error) {
    report(`${path} cannot be shown`, error);
  }
}
