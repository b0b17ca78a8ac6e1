/** The launcher shows it too, before the tool is loaded. */
export const TWEAKS_ICON = 'M2 4.5h6.5m4 0H14M10.5 2.5v4M2 11.5h1.5m4 0H14M5.5 9.5v4';
