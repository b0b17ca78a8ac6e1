// What only a server with its own socket, and its pages, say to each other.

/** Under our route: the overlay's lazy parts, ready built. */
export const PARTS = '/parts/';

/** A page asks, and is told which paths have left the app's source since it last did. */
export const PATHS_GONE = 'tweaklens:paths-gone';
