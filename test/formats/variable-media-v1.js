// An edit of a CSS variable, and the media query of the sheet it was made in. Every later release has to read it.
export const LOCAL_STORAGE = {
  'tweaklens:v1::edit:CSS variables/--glow': '7',
  'tweaklens:v1::variable-media:CSS variables/--glow': '"(prefers-color-scheme: dark)"',
};
