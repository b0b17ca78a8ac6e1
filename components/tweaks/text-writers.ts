export { writeLink } from '../../src/share/link.js';
export { editsAsCode } from '../../src/source/edits-as-code.js';
