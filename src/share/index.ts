export { createLink, readLink } from './link.js';
