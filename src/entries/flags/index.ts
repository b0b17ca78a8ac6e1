import { declare } from '../../core/declare.js';
import { flagDeclarations } from '../../core/flags/declarations.js';
import { FlagTweak } from '../../core/flags/flag-tweak.js';

export * from '../../core/flags/providers.js';
export type { RemoteProvider } from '../../core/flags/remote-provider.js';
export type { Flag, Provider } from '../../core/flags/types.js';

/**
 * Declares flags. Unlike a tweak, a flag follows its providers in production too.
 * @example const banners = flag.int('Promo/Banners', 3, { key: 'number_of_banners' });
 */
export const flag = flagDeclarations((declaration) =>
  declare('flag', FlagTweak, declaration.path, declaration),
);
