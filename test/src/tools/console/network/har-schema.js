import assert from 'node:assert/strict';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const ajv = new (require('ajv'))({ strict: false, allErrors: true });
require('ajv-formats')(ajv);
ajv.addMetaSchema(require('ajv/dist/refs/json-schema-draft-06.json'));
ajv.addSchema(Object.values(require('har-schema')));

/** Holds an archive against the published schema of HAR 1.2. */
export function assertHar(har) {
  assert.ok(ajv.validate('har.json', har), ajv.errorsText());
}
