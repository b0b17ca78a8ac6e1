import { declare } from '../tweaks/declare.js';
import { flagDeclarations } from './declarations.js';
import { FlagTweak } from './flag-tweak.js';

export * from './providers.js';
export type { RemoteProvider } from './remote-provider.js';
export type { Flag, Provider } from './types.js';

/**
 * Declares flags. Unlike a tweak, a flag follows its providers in production too.
 * @example const banners = flag.int('Promo/Banners', 3, { key: 'number_of_banners' });
 */
export const flag = flagDeclarations((declaration) =>
  declare('flag', FlagTweak, declaration.path, declaration),
);
