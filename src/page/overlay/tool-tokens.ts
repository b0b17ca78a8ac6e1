/** The rest of the theme, beside the launcher's tokens. It comes with the stage. */
export const toolTokens = `:host {
  --tl-field: light-dark(#f2f2f5, #24262c);
  --tl-fill: light-dark(#dddde5, #363942);
  --tl-dim: light-dark(#5d606a, #a5a8b3);
  --tl-on-accent: light-dark(#fff, #14121f);
  --tl-error: light-dark(#b8231c, #ff958c);
  --tl-tag: light-dark(#0b5cad, #7cc4ff);
  --tl-mono: ui-monospace, 'DejaVu Sans Mono', Consolas, monospace;
}`;
