export { writeLink } from '../../../src/core/share/link.js';
export { editsAsCode } from '../../../src/tools/tweaks/edits-as-code.js';
