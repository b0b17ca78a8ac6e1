// The way back from describe-tweaks.ts: a declaration in this page's store, from data.
import { report } from '../../base/errors.js';
import { ActionTweak } from '../../core/action-tweak.js';
import { declare } from '../../core/declare.js';
import type { FlagDeclaration } from '../../core/flags/layers.js';
import { FlagTweak } from '../../core/flags/flag-tweak.js';
import { type KindName, kinds } from '../../core/kinds/index.js';
import { SingleTweak } from '../../core/single-tweak.js';
import { type TemplateDeclaration, TemplateTweak } from '../../core/template-tweak.js';
import type { EntryData } from './messages.js';

/** What data cannot hold. */
interface Code {
  /** An action's body. */
  run?(): unknown;
  /** A template's, but for its parts. */
  definition?: Omit<TemplateDeclaration['definition'], 'parts'>;
  /** These are laid over the described ones. */
  options?: object;
  Flag?: typeof FlagTweak;
}

/** Reports what cannot be declared, and does not throw. */
export function declareDescribed(entry: EntryData, { run, definition, options: more, Flag }: Code): void {
  const { path } = entry;
  const options = { ...('cell' in entry ? entry.cell : entry).options, ...more };
  try {
    if (entry.shape === 'action') declare('action', ActionTweak, path, { run, options });
    else if (entry.shape === 'template') {
      const parts = Object.fromEntries(
        entry.parts.map(([key, cell]) => [key, { ...cell.options, kind: cell.kind, default: cell.default }]),
      );
      const declaration = { definition: { ...definition, parts }, defaults: {}, options };
      declare('template', TemplateTweak, path, declaration as TemplateDeclaration);
    } else {
      const { kind, default: fallback } = entry.cell;
      if (entry.shape === 'flag')
        declare('flag', Flag ?? FlagTweak, path, { path, kind, fallback, options } as FlagDeclaration);
      else
        declare('single', SingleTweak, path, { kind: kinds[kind as KindName], default: fallback, options });
    }
  } catch (error) {
    report(`${path} cannot be shown`, error);
  }
}
