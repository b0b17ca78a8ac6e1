/** The part of the theme that the launcher needs, as plain text, since Lit is not loaded yet. */
export const launcherTokens = /* css */ `:host {
  --tl-bg: light-dark(#fff, #17181c);
  --tl-line: light-dark(#e6e6eb, #2c2e35);
  --tl-text: light-dark(#1b1c20, #ececf1);
  --tl-accent: light-dark(#5646e8, #9d93ff);
  --tl-edit: light-dark(#a85800, #ffb454);
  --tl-font: Inter, system-ui, sans-serif;
}`;
