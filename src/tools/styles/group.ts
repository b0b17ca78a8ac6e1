/** The group that the page's CSS variables are in. */
export const GROUP = 'CSS variables';
