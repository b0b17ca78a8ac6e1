/** The group that the page's CSS variables are in. */
export const GROUP = 'CSS variables';

/** The group that the styles and text edited in Inspect are in. */
export const EDITS_GROUP = 'Page edits';
