export { createLink, readLink } from './link.js';
export { readTweakFile, writeTweakFile } from './file.js';
