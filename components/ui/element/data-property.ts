import { property } from 'lit/decorators.js';
import { sameData } from '../../../src/base/same-data.js';

/** A property that holds plain data. An equal copy of it causes no render. */
export const dataProperty = (): ReturnType<typeof property> =>
  property({ attribute: false, hasChanged: (value, old) => !sameData(value, old) });
