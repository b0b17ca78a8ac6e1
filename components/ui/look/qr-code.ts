import { css, html, type TemplateResult } from 'lit';

export const qrStyles = css`
  .qr {
    display: block;
    width: min(100%, 260px);
    margin: 8px auto 0;
    border-radius: 8px;
    background: #fff;
    shape-rendering: crispEdges;
    forced-color-adjust: none;
  }
`;

/** The library loads with the first code. */
export async function qrCode(text: string, label: string): Promise<TemplateResult> {
  const { size, data } = (await import('uqr')).encode(text, { border: 4 });
  const path = data
    .flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')))
    .join('');
  return html`<svg class="qr" viewBox="0 0 ${size} ${size}" role="img" aria-label=${label}>
    <path d=${path}></path>
  </svg>`;
}
