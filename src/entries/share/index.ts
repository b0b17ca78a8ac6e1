export { createLink, readLink } from '../../core/share/link.js';
export { readTweakFile, writeTweakFile } from '../../core/share/file.js';
