import { css, html, LitElement, type TemplateResult } from 'lit';

/** A component with a shadow root and reactive properties, to have one to inspect. */
class StarRating extends LitElement {
  static override properties = { score: { type: Number }, outOf: { type: Number } };
  static override styles = css`
    :host {
      display: block;
      font-size: 13px;
    }
    .earned {
      color: light-dark(#9a5b00, #ffc15e);
    }
  `;

  declare score: number;
  declare outOf: number;

  constructor() {
    super();
    this.score = 0;
    this.outOf = 5;
  }

  override render(): TemplateResult {
    const stars = Array.from({ length: this.outOf }, (_, index) => (index < this.score ? '★' : '☆'));
    return html`<span class="earned" role="img" aria-label="${this.score} out of ${this.outOf}"
      >${stars.join('')}</span
    >`;
  }
}

customElements.define('star-rating', StarRating);
