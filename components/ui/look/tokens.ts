/** The theme, as plain text: the launcher needs it before Lit is loaded. */
export const tokens = /* css */ `:host {
  --tl-bg: light-dark(#fff, #17181c);
  --tl-field: light-dark(#f2f2f5, #24262c);
  --tl-fill: light-dark(#dddde5, #363942);
  --tl-line: light-dark(#e6e6eb, #2c2e35);
  --tl-text: light-dark(#1b1c20, #ececf1);
  --tl-dim: light-dark(#5d606a, #a5a8b3);
  --tl-accent: light-dark(#5646e8, #9d93ff);
  --tl-on-accent: light-dark(#fff, #14121f);
  --tl-edit: light-dark(#a85800, #ffb454);
  --tl-error: light-dark(#b8231c, #ff958c);
  --tl-tag: light-dark(#0b5cad, #7cc4ff);
  --tl-font: Inter, system-ui, sans-serif;
  --tl-mono: ui-monospace, 'DejaVu Sans Mono', Consolas, monospace;
}`;
