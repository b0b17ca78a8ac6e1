export { filesLeftOut } from '../../../src/core/files/file-name.js';
export { writeLink } from '../../../src/core/share/link.js';
export { editsAsCode } from '../../../src/tools/tweaks/edits-as-code.js';
export { linkCopied } from '../../ui/look/link-copied.js';
