import { apiCalls } from '../transform/api-calls.js';
import type { Source } from '../transform/parse.js';
import { staticPath } from '../transform/static-value.js';
import { type Site, sitesOfCall } from './call-sites.js';
import { groupSites } from './group-sites.js';
import { levaSites } from './leva-sites.js';

/** The sites in a file whose path can be told without running it. */
export function sitesIn(source: Source): Site[] {
  const own = apiCalls(source).flatMap((call) => {
    const path = staticPath(call.args[0]);
    if (path === undefined) return [];
    return call.name === 'tweak.group' ? groupSites(call, path) : sitesOfCall(call, path);
  });
  return [...own, ...levaSites(source)];
}
